// Generated from scripts/audits/sweep/scope.ts by `npm run compile`. Do not edit.
import { fenced, paragraphs } from "../../shared/markdown.js";
import { s } from "../../shared/schema.js";
export const scopeSchema = s.object({
  /** Relative to the project root. None means the whole project. */
  folders: s.array(s.string()),
  /** Angles about a program's start-up, whose code is seldom in the folders. */
  startUp: s.array(s.object({ id: s.string(), title: s.string() }))
});
export function isUnder(folders, file) {
  return folders.length === 0 || folders.some((folder) => `${file}/`.startsWith(`${folder}/`));
}
const isStartUp = ({ startUp }, angle) => startUp.some(({ id }) => id === angle);
export function scopeInstructions(scope, angle) {
  if (scope.folders.length === 0) return void 0;
  const rule = isStartUp(scope, angle) ? "This angle concerns whole programs. Check each program that is built with code from these paths, and report wherever its start-up code is:" : "Read whatever you need, but search and report only under these paths. A finding elsewhere is refused:";
  return paragraphs("## Scope", rule, fenced(scope.folders.join("\n")));
}
export function whyOutOfScope(scope, { angle, file }) {
  return isStartUp(scope, angle) || isUnder(scope.folders, file) ? void 0 : `this sweep is limited to ${scope.folders.join(", ")}`;
}
export function describeScope({ folders, startUp }) {
  if (folders.length === 0) return void 0;
  const limit = `Findings are limited to ${folders.join(", ")}`;
  const titles = startUp.map(({ title }) => `"${title}"`).join(" and ");
  return titles ? `${limit}, except under ${titles}: start-up concerns every program built with that code.` : `${limit}.`;
}
