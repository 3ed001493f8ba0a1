// Generated from scripts/authoring/lint/suppress.ts by `npm run compile`. Do not edit.
import { oncePer } from "./caches.js";
import { positionOf } from "./model/source.js";
const DIRECTIVE = /(<!--|^#)[ \t]*ring-lint-(disable-next-line|disable-line|disable-file|disable|enable)(?=\s|-->|$)(.*?)(?:\s--\s.*?)?(?:-->|$)/gm;
export const directivesIn = oncePer(({ source, markdown }) => {
  if (!source.text.includes("ring-lint-")) return [];
  return [...source.text.matchAll(DIRECTIVE)].flatMap(({ 1: opener = "", 2: action, 3: list = "", index: at }) => {
    if (markdown.settingAt(at + opener.length) !== (opener === "#" ? "frontmatter" : "comment")) return [];
    return [{ action, rules: list.split(/[\s,]+/).filter(Boolean), at, line: positionOf(source, at).line }];
  });
});
export function isSuppressed(doc, rule, line) {
  const own = directivesIn(doc).filter(({ rules }) => rules.length === 0 || rules.includes(rule));
  const coversLine = ({ action, line: at }) => action === "disable-file" || action === "disable-line" && at === line || action === "disable-next-line" && at + 1 === line;
  if (own.some(coversLine)) return true;
  return own.findLast(({ action, line: at }) => at <= line && (action === "disable" || action === "enable"))?.action === "disable";
}
