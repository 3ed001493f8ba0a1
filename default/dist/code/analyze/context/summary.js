// Generated from scripts/code/analyze/context/summary.ts by `npm run compile`. Do not edit.
import { oneLine, paragraphs, plain } from "../../../shared/markdown.js";
import { SECTIONS } from "./sections.js";
export const MAX_SUMMARY_BYTES = 6e3;
const MAX_OVERVIEW_BYTES = 24e3;
const MAX_NOTES = 6;
const SECTION_OVERHEAD = 120;
const CAVEAT = "Found from syntax alone, so the lists may be incomplete. Confirm each item in the code.";
export const REVIEWER_SECTIONS = {
  "code-reviewer": ["dangling", "nil", "lint"],
  "business-logic-reviewer": ["callers", "untested"],
  "security-reviewer": ["taint", "securityLint"],
  "test-reviewer": ["untested", "tested"],
  "nil-safety-reviewer": ["nil", "callers"],
  "consequences-reviewer": ["dangling", "callers"],
  "dead-code-reviewer": ["orphans", "uncalled", "unusedLint", "dangling"],
  "performance-reviewer": ["callers"],
  "multi-tenant-reviewer": ["taint", "callers"],
  "lib-commons-reviewer": []
};
const GENERAL_SECTIONS = ["dangling", "taint", "nil", "lint", "callers", "untested", "orphans"];
const size = (text) => Buffer.byteLength(text) + 1;
function gaps(phases) {
  const lines = phases.flatMap(({ name, status, notes }) => {
    const isWhole = status === "completed" || status === "empty";
    const said = plain(oneLine(notes.join(" "), 250));
    return isWhole && !said ? [] : [`- ${name}${isWhole ? "" : ` (${status.replace("_", " ")})`}${said && `: ${said}`}`];
  });
  return lines.slice(0, MAX_NOTES).join("\n");
}
function render(names, facts, phases, maxBytes) {
  const top = gaps(phases);
  const sections = names.map((name) => ({ ...SECTIONS[name], all: SECTIONS[name].lines(facts), shown: [] })).filter(({ all }) => all.length > 0);
  let room = maxBytes - size(top) - size(CAVEAT) - 2 - sections.length * SECTION_OVERHEAD;
  for (let open = sections; open.length > 0; ) {
    open = open.filter(({ all, shown }) => {
      const line = shown.length < all.length ? `- ${all[shown.length]}` : void 0;
      if (line === void 0 || size(line) > room) return false;
      room -= size(line);
      shown.push(line);
      return true;
    });
  }
  const blocks = sections.map(({ title, file, all, shown }) => {
    const more = all.length > shown.length ? [`- \u2026 and ${all.length - shown.length} more in ${file}`] : [];
    return [`### ${title}`, ...shown, ...more].join("\n");
  });
  return paragraphs(blocks.length > 0 ? CAVEAT : "Nothing found beyond what the diff shows.", top, ...blocks);
}
export function summarise(reviewer, facts, phases) {
  const name = reviewer.replace(/^.*:/, "");
  return render(Object.hasOwn(REVIEWER_SECTIONS, name) && REVIEWER_SECTIONS[name] || GENERAL_SECTIONS, facts, phases, MAX_SUMMARY_BYTES);
}
export function overview(facts, phases) {
  return `# Analysis of the change

${render([...GENERAL_SECTIONS, "uncalled", "tested"], facts, phases, MAX_OVERVIEW_BYTES - 100)}
`;
}
