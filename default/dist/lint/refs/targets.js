// Generated from scripts/lint/refs/targets.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { groupBy } from "../../shared/group-by.js";
import { closestMatch } from "../../shared/similarity.js";
import { memoized, oncePer } from "../collections.js";
import { contains, isMarkdown } from "../model/paths.js";
import { lineAround } from "../model/source.js";
import { didYouMean } from "../rule.js";
import { isIllustration, isPlaceholderPath } from "./placeholders.js";
export function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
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
  return workspace.ignored.some((hidden) => contains(hidden, target.file)) ? "ignored" : fault;
}
function isTemplate({ file, source: { text } }, at) {
  const { before, after } = lineAround(text, at);
  const isTemplateFile = /[\\/](templates?|assets)[\\/][^\\/]+$|template\.md$/i.test(file) && /\{\{?[\w ]+\}|\[[A-Z][\w ]+\](?!\()/.test(text);
  return isTemplateFile || /\{\{\w+\}\}|\$\{(?!CLAUDE_)[A-Z_]+\}/.test((before + after).replace(/`[^`]*`/g, ""));
}
function faultyLinks(doc, workspace) {
  const judge = memoized((url) => {
    const target = linkTarget(doc, url, workspace);
    const fault = target && faultAfterInstall(doc, target, workspace);
    return fault && { ...target, fault };
  });
  return doc.markdown.links((url) => judge(url) !== void 0).flatMap(({ url, at }) => {
    const verdict = judge(url);
    if (!verdict || verdict.fault === "missing" && isTemplate(doc, at)) return [];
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
    if (fault === void 0 || isIllustration(lineAround(text, at).before)) return [];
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
const MAX_CANDIDATES = 500;
const filesByName = oncePer(({ files }) => groupBy(files, (file) => path.basename(file)));
export function mendForMissing(file, workspace) {
  const name = path.basename(file);
  const sibling = closestMatch(
    name,
    workspace.disk.entries(path.dirname(file)).slice(0, MAX_CANDIDATES).map((entry) => entry.name)
  );
  const namesakes = sibling === void 0 ? filesByName(workspace).get(name) ?? [] : [];
  const moved = namesakes.length === 1 ? namesakes[0] : void 0;
  return moved ? `A file of that name is at ${workspace.label(moved)}.` : didYouMean(sibling, "Correct the path, or add the file.");
}
export function mendForAnchor({ file, anchor = "" }, workspace) {
  const all = workspace.docAt(file).markdown.anchors();
  const anchors = all.size > MAX_CANDIDATES ? [] : [...all];
  const longer = anchors.filter((known) => known.includes(anchor));
  return didYouMean(closestMatch(anchor, anchors) ?? (longer.length === 1 ? longer[0] : void 0), "Name a heading that the file has.");
}
export function caseFix({ doc, at, written, file }, actual) {
  const location = written.replace(/\/?([#?].*)?$/s, "");
  const tail = location.replace(/^.*\}"?\/|^(\.{0,2}\/)+/, "");
  const [typed, real] = [file, actual].map((name) => name.replaceAll(path.sep, "/").slice(-tail.length));
  if (typed !== tail || real === void 0 || real === tail || !doc.source.text.startsWith(location, at)) return void 0;
  return { start: at + location.length - tail.length, end: at + location.length, text: real };
}
