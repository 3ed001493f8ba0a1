// Generated from scripts/authoring/lint/refs/targets.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { memoized, oncePer } from "../caches.js";
import { below, contains, decoded, isMarkdown } from "../model/paths.js";
import { lineAround } from "../model/source.js";
import { isIllustration, isPlaceholderPath } from "./placeholders.js";
export function linkTarget(doc, url, { top }) {
  const [, location = "", anchor] = /^([^#?]*)[^#]*(?:#(.*))?$/s.exec(url) ?? [];
  if (url === "" || url.length > 4096 || /^([a-z][a-z\d+.-]*:|\/\/|~|@)/i.test(location) || isPlaceholderPath(decoded(location)))
    return void 0;
  if (location === "") return { file: doc.file, anchor };
  if (location.startsWith("/") && (doc.isPrompt || !isMarkdown(location))) return void 0;
  const file = path.resolve(location.startsWith("/") ? top : path.dirname(doc.file), `./${decoded(location).replace(/:\d+(-\d+)?$/, "")}`);
  return !doc.isPrompt && !contains(top, file) && !isMarkdown(file) ? void 0 : { file, anchor };
}
export function faultOf({ file, anchor }, workspace) {
  const found = workspace.disk.find(file);
  if (found === void 0) return "missing";
  if (found !== file) return "case";
  if (!anchor || !isMarkdown(file) || /^(L\d+|top$)/.test(anchor) || /[{<$]/.test(anchor)) return void 0;
  const { source, markdown } = workspace.docAt(file);
  if (source.unreadable || markdown.hasAnchor(
    decoded(anchor).toLowerCase().replace(/^user-content-/, "")
  ))
    return void 0;
  return markdown.tangledAt === void 0 ? "anchor" : void 0;
}
function faultAfterInstall(doc, target, workspace) {
  const fault = faultOf(target, workspace);
  if (fault === "missing" || !doc.isPrompt || doc.plugin?.type !== "plugin") return fault;
  if (!contains(doc.plugin.dir, target.file)) return "outside";
  return workspace.isGitIgnored(target.file) ? "ignored" : fault;
}
function isTemplate({ file, plugin, isPrompt, source: { text } }, at) {
  const inside = plugin ? below(plugin.dir, file).replace(/^(skills\/[^/]+\/|(agents|commands)\/[^/]+$)/, "") : path.basename(file);
  const { before, after } = lineAround(text, at);
  const isTemplateFile = /(^|\/)([\w-]*templates?|assets|examples?|samples?|[\w-]*outputs?)\/|(template|example|sample)s?(-[\w-]+)?\.md$/i.test(inside);
  const isQuoted = isPrompt && /(^|\s)"[^"]*\]\($/.test(before);
  return isTemplateFile || isQuoted || /\{\{\w+\}\}|\$\{(?!CLAUDE_)[A-Z_]+\}/.test((before + after).replace(/`[^`]*`/g, ""));
}
function isInSample({ source: { text } }, at) {
  let depth = 0;
  for (const [, language] of text.slice(0, at).matchAll(/^ *```(\w*) *$/gm)) depth += language || depth === 0 ? 1 : -1;
  return depth > 0 && !/^ *````/m.test(text);
}
function isOfOrigin({ file, isPrompt }, url) {
  return isPrompt && /[\\/]references?[\\/]/.test(file) && /(^|\/)(LICEN[CS]E|CONTRIBUTING|CODE_OF_CONDUCT|README[-_.][\w-]+\.md)/.test(url);
}
function isInProject({ file, plugin }, url, { top, disk, memory }) {
  const root = plugin?.type === "project" ? path.dirname(plugin.dir) : memory.has(file) ? top : void 0;
  return root !== void 0 && disk.has(path.resolve(root, decoded(url.replace(/[#?].*/s, ""))));
}
function faultyLinks(doc, workspace) {
  const judge = memoized((url) => {
    const target = linkTarget(doc, url, workspace);
    const fault = target && faultAfterInstall(doc, target, workspace);
    return fault && !(fault === "missing" && isInProject(doc, url, workspace)) ? { ...target, fault } : void 0;
  });
  return doc.markdown.links((url) => judge(url) !== void 0).flatMap(({ url, at }) => {
    const verdict = judge(url);
    if (!verdict || ["missing", "anchor"].includes(verdict.fault) && (isTemplate(doc, at) || isInSample(doc, at) || isOfOrigin(doc, url)))
      return [];
    return [{ ...verdict, doc, at, written: url, via: "link" }];
  });
}
const VARIABLE_PATH = /\$\{CLAUDE_(PLUGIN_ROOT|SKILL_DIR)\}"?(\/[^\s`"'),;:|\]\\]*)/g;
function faultyVariablePaths(doc, workspace) {
  const {
    plugin,
    markdown,
    source: { text }
  } = doc;
  if (!doc.isPrompt || !plugin || !text.includes("${CLAUDE_")) return [];
  return markdown.find(VARIABLE_PATH).flatMap(({ 0: whole, 1: variable, 2: rest = "", index: at }) => {
    const isSkill = path.basename(doc.file) === "SKILL.md";
    if (variable === "SKILL_DIR" ? !isSkill : plugin.type === "project" || plugin.type === "loose" && plugin.namespace === "") return [];
    const [location = "", anchor] = rest.replace(/(?<![./])[.!?]$|(?<=\w)\*\*\W?$/, "").split("#");
    if (isPlaceholderPath(location) || /\/node_modules\b/.test(location)) return [];
    const target = { file: path.resolve(variable === "SKILL_DIR" ? path.dirname(doc.file) : plugin.dir, `.${location}`), anchor };
    const fault = plugin.type === "plugin" && !contains(plugin.dir, target.file) ? "outside" : faultAfterInstall(doc, target, workspace);
    const { before } = lineAround(text, at);
    const mayBeAbsent = location.endsWith("/") || /\b(create|mkdir|write|save|back ?up|store|append|output)s?\b[^.`]{0,40}`?$/i.test(before);
    if (fault === void 0 || isIllustration(before) || fault === "missing" && mayBeAbsent) return [];
    const setting = markdown.settingAt(at);
    const isRun = setting === "code-block" && text.startsWith("```!", text.lastIndexOf("```", at));
    if (setting === "comment" || setting === "code-block" && !isRun) return [];
    const written = whole.slice(0, whole.length - rest.length) + location + (anchor ? `#${anchor}` : "");
    return [{ ...target, doc, at, written, via: "variable", fault }];
  });
}
export const faultyPaths = oncePer(
  (workspace) => workspace.docs.flatMap((doc) => [...faultyLinks(doc, workspace), ...faultyVariablePaths(doc, workspace)])
);
