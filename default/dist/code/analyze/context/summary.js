// Generated from scripts/code/analyze/context/summary.ts by `npm run compile`. Do not edit.
import { count, oneLine, paragraphs, plain } from "../../../shared/markdown.js";
import { SECTIONS } from "./sections.js";
export const MAX_SUMMARY_BYTES = 6e3;
const MAX_OVERVIEW_BYTES = 24e3;
const MAX_NOTES = 6;
const SECTION_OVERHEAD = 120;
export const REVIEWER_SECTIONS = {
  "code-reviewer": ["dangling", "lint", "declarations", "imports"],
  "business-logic-reviewer": ["declarations", "callers", "untested"],
  "security-reviewer": ["taint", "securityLint", "imports", "contracts"],
  "test-reviewer": ["untested", "removedTests", "tested"],
  "nil-safety-reviewer": ["nil", "contracts", "callers"],
  "consequences-reviewer": ["dangling", "contracts", "callers"],
  "dead-code-reviewer": ["orphans", "uncalled", "unusedLint", "dangling"],
  "performance-reviewer": ["callers", "declarations"],
  "multi-tenant-reviewer": ["taint", "declarations", "callers"],
  "lib-commons-reviewer": ["imports", "declarations"]
};
const GENERAL_SECTIONS = ["dangling", "taint", "nil", "lint", "declarations", "callers", "untested", "orphans"];
const size = (text) => Buffer.byteLength(text) + 1;
function header({ scope }, phases) {
  const files = scope?.files ?? [];
  const sum = (key) => files.reduce((total, file) => total + file[key], 0);
  const gaps = phases.flatMap(({ name, status, notes }) => {
    const isWhole = status === "completed" || status === "empty";
    const said = plain(oneLine(notes.join(" "), 250));
    return isWhole && !said ? [] : [`- ${name}${isWhole ? "" : ` (${status.replace("_", " ")})`}${said && `: ${said}`}`];
  });
  const lead = `${count(files.length, "file")} (+${sum("additions")} \u2212${sum("deletions")}). These are leads from reading syntax: confirm each in the code. Silence proves nothing.`;
  return [lead, ...gaps.slice(0, MAX_NOTES)].join("\n");
}
function render(names, facts, phases, maxBytes) {
  const top = header(facts, phases);
  const sections = names.map((name) => ({ ...SECTIONS[name], all: SECTIONS[name].lines(facts), shown: [] })).filter(({ all }) => all.length > 0);
  let room = maxBytes - size(top) - sections.length * SECTION_OVERHEAD;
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
  return paragraphs(top, ...blocks.length > 0 ? blocks : ["Nothing to list."]);
}
export function summarise(reviewer, facts, phases) {
  const name = reviewer.replace(/^.*:/, "");
  return render(Object.hasOwn(REVIEWER_SECTIONS, name) && REVIEWER_SECTIONS[name] || GENERAL_SECTIONS, facts, phases, MAX_SUMMARY_BYTES);
}
export function overview(facts, phases) {
  return `# Analysis of the change

${render([...GENERAL_SECTIONS, "uncalled", "tested", "imports"], facts, phases, MAX_OVERVIEW_BYTES - 100)}
`;
}
