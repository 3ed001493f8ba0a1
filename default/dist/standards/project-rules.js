// Generated from scripts/standards/project-rules.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
const { stripVTControlCharacters } = requireBuiltin("node:util");
import { InputError } from "../shared/errors.js";
import { markFences } from "../shared/fences.js";
import { isFolder } from "../shared/is-folder.js";
import { oneLine } from "../shared/markdown.js";
import { closestMatch } from "../shared/similarity.js";
import { readText } from "../shared/text-file.js";
import { isInside } from "../shared/workspace.js";
import { MAX_STANDARD_BYTES } from "./download.js";
export const PROJECT_RULES_FILE = "docs/PROJECT_RULES.md";
const BULLET = /^\s*(?:[-*+•]|\d+[.)])\s+/;
const DIRECTIVE = /^[*_]*(waived?|extend|add to)[*_:]*\s+[*_`]*([a-z0-9]+(?:-[a-z0-9]+)*)[*_`]*(.*)/i;
const SEPARATOR = /^\s*(?:[:–—][*_]*|-\s)/;
const RULE_ID = /^[A-Z0-9]+(-[A-Z0-9]+)+$/;
const GUIDES = ["CLAUDE.md", ".claude/CLAUDE.md", "AGENTS.md", "CONTRIBUTING.md", ".github/CONTRIBUTING.md", "docs/CONTRIBUTING.md"];
const POINTER_CHARACTERS = 200;
export function findProjectRules(root, warnings = []) {
  const own = onDisk(root, PROJECT_RULES_FILE);
  if (own) return own;
  const guides = GUIDES.flatMap((name) => {
    const file = onDisk(root, name);
    const text = file && readGuide(root, file, warnings);
    return file && text ? [{ file, text }] : [];
  });
  const isPointer = ({ file, text }) => text.length < POINTER_CHARACTERS && guides.some((other) => other.file !== file && text.includes(path.posix.basename(other.file)));
  return (guides.find((guide) => !isPointer(guide)) ?? guides[0])?.file;
}
function onDisk(root, wanted) {
  if (fs.existsSync(path.join(root, wanted))) return wanted;
  const folder = path.posix.dirname(wanted);
  const names = isFolder(path.join(root, folder)) ? fs.readdirSync(path.join(root, folder)) : [];
  return names.map((name) => path.posix.join(folder, name)).find((file) => file.toLowerCase() === wanted.toLowerCase());
}
function readGuide(root, file, warnings = []) {
  const full = path.join(root, file);
  if (!fs.existsSync(full) || !isInside(fs.realpathSync(root), fs.realpathSync(full))) return void 0;
  try {
    return readText(full, { label: file, maxBytes: MAX_STANDARD_BYTES }).trim();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warnings.push(`${error.message} Agents do not get it as the project's rules.`);
    return void 0;
  }
}
export function withImports(root, file, text) {
  return text.replace(/^@(\S+\.md)[ \t]*$/gm, (line, name) => readGuide(root, path.join(path.dirname(file), name)) ?? line);
}
export function directivesIn(projectRules) {
  const lines = markFences(asTyped(projectRules), { withoutComments: true });
  return lines.flatMap((line) => {
    const [, verb, id, rest = ""] = matchDirective(line) ?? [];
    if (!verb || !id) return [];
    const kind = /^w/i.test(verb) ? "waive" : "extend";
    if (!SEPARATOR.test(rest)) return kind === "waive" || RULE_ID.test(id) ? [{ kind, id, text: "", line: line.number }] : [];
    const parts = [rest.replace(SEPARATOR, "")];
    for (let next = lines[line.number]; next && continues(next); next = lines[next.number]) parts.push(next.text);
    return [{ kind, id, text: oneLine(parts.join(" ")), line: line.number }];
  });
}
function asTyped(text) {
  return stripVTControlCharacters(text).replace(/[\u200b\ufeff]/g, "").replace(/[\u2010\u2011]/g, "-");
}
function matchDirective({ text, fenced }) {
  return fenced ? null : DIRECTIVE.exec(text.replace(BULLET, "").trim());
}
function continues(line) {
  return !line.fenced && /^\s*[^\s#|]/.test(line.text) && !BULLET.test(line.text) && !matchDirective(line);
}
export function applyProjectRules(shipped, projectRules, file = PROJECT_RULES_FILE) {
  const sections = structuredClone(shipped);
  const targets = /* @__PURE__ */ new Map();
  for (const section of sections) {
    targets.set(section.id.toUpperCase(), section.rules);
    for (const rule of section.rules) targets.set(rule.id, [rule]);
  }
  const warnings = [];
  for (const { kind, id, text, line } of directivesIn(projectRules)) {
    const rules = targets.get(id.toUpperCase());
    const at = `${file}:${line}`;
    if (!rules) {
      const meant = closestMatch(id, targets.keys());
      const hint = meant ? ` (did you mean ${meant}?)` : "";
      const isProse = !meant && !RULE_ID.test(id) && (kind === "extend" || !text);
      if (!isProse) warnings.push(`${at}: no rule or section is called ${oneLine(id, 60)}${hint}, so this line has no effect.`);
    } else if (!text) {
      const need = kind === "waive" ? "a waiver needs a reason" : "an addition needs its text";
      warnings.push(`${at}: ${need} after "${id}:". The rule is unchanged.`);
    } else if (kind === "waive") for (const rule of rules) rule.waived = text;
    else for (const rule of rules) (rule.additions ??= []).push(text);
  }
  return { sections, warnings };
}
