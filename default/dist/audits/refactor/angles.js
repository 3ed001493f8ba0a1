// Generated from scripts/audits/refactor/angles.ts by `npm run compile`. Do not edit.
import { folderList } from "../audit-run.js";
import { batchesUpTo } from "../../shared/batches.js";
import { bullets, fenced, oneLine, paragraphs, shortList } from "../../shared/markdown.js";
import { gapSchema, rowsSchema } from "./formats.js";
const RULES_PER_EXPLORER = 20;
const TEAM_TEXT_COUNTS_AS = 10;
export function share(sections) {
  return batchesUpTo(sections, RULES_PER_EXPLORER, ({ rules }) => rules.length || TEAM_TEXT_COUNTS_AS);
}
export const angleId = (index) => `part-${index + 1}`;
export function angleOf(sections, index, facts) {
  const [first] = sections;
  const ruleIds = new Set(sections.flatMap(({ rules }) => rules.map(({ id }) => id)));
  const evidence = { file: "path/from/the/project/root", line: 30, quote: "a line that follows the section, copied exactly" };
  return {
    id: angleId(index),
    title: shortList(
      sections.map(({ id }) => id),
      4
    ),
    instructions: paragraphs(
      `Your sections: ${sections.map(({ id }) => id).join(", ")}.`,
      ...sections.map(
        ({ id, rules, text }) => rules.length > 0 ? text : paragraphs(`## ${id}`, `The team's own text. Its gaps have \`"rule": "${id}"\`.`, fenced(text))
      ),
      ...[...facts].flatMap(([rule, text]) => ruleIds.has(rule) ? [paragraphs(`## What Ring found, for ${rule}`, fenced(text))] : [])
    ),
    candidates: [],
    extend: {
      finding: {
        schema: gapSchema,
        example: { rule: first?.rules[0]?.id ?? first?.id, changes_behaviour: false, title: "Close the file when Save fails" }
      },
      answer: {
        schema: rowsSchema,
        example: { sections: [{ id: first?.id, status: "compliant", reason: "What you checked, rule by rule.", evidence }] }
      }
    }
  };
}
export function contextOf(scope, files) {
  return paragraphs(
    `Check ${scope === "." ? "the project" : `the code in ${oneLine(scope)}`} against the sections below, rule by rule. Generated and vendored code is out of scope. Its folders:`,
    folderList(files),
    bullets([
      "A gap is a finding that names its `rule`. Give each place a finding of its own, up to ten for a rule; past that, say in the last how many more there are and how to search for them. For something missing, quote the line where it belongs.",
      "`title` becomes the subject of a commit: say what to do and to what, in the imperative, in under 60 characters, with no rule id. Give the gaps of one rule the same title where one fits them all.",
      "A gap takes the `severity` of its rule. Yours counts only for a team's own text; elsewhere the report shows it beside the rule's.",
      "`changes_behaviour` is true where a caller, an operator or a test could see a difference after the fix. Such a task starts with a failing test.",
      '`sections` has one row for each of your sections. `gaps` needs a finding. `compliant` needs `evidence`: a line that shows the section being followed. `not-applicable` needs the reason that the code has nothing that it applies to; "not done here" is a gap. An answer that lacks a row is refused.',
      "Report only what a rule asks for, and no matters of taste. A waived rule has no gaps.",
      ...scope === "." ? [] : [`Read whatever you need, but a finding outside ${oneLine(scope)} is refused.`]
    ])
  );
}
