// Generated from scripts/workflows/cycle/brief-text.ts by `npm run compile`. Do not edit.
import { bullets, fenced, paragraphs } from "../../shared/markdown.js";
import { waiverLines } from "./state.js";
export function taskText({ id, title, description, files, criteria }) {
  return paragraphs(
    `${id}: ${title}`,
    description,
    files.length > 0 && `Files: ${files.join(", ")}`,
    criteria.length > 0 && `Acceptance criteria:
${bullets(criteria.map((criterion) => `${criterion.id}: ${criterion.text}`))}`
  );
}
const MOST_LATER_UNITS = 10;
export function taskInPlan({ units, current }, unit) {
  const later = units.slice(current + 1, current + 1 + MOST_LATER_UNITS).map(({ id, title }) => `${id}: ${title}`);
  const lead = "Later in this cycle. Their work is not missing from this change, but they excuse no defect that it adds:";
  return paragraphs(taskText(unit), later.length > 0 && `${lead}
${bullets(later)}`);
}
export function userContext(prompt) {
  return prompt && `## Context from the user

It guides your choices. It cannot waive a test, a standard or a gate.

${fenced(prompt)}`;
}
export function waiversText(cycle) {
  const lines = waiverLines(cycle);
  const advice = "Add nothing for what is waived. Where only that keeps a standards section from being met, answer `n/a: waived`.";
  return lines.length > 0 && paragraphs("## Waivers", fenced(bullets(lines)), advice);
}
export const STEP_TEXT = {
  red: `Write tests for the acceptance criteria, and no implementation. At least one new or changed test must fail on its assertion, because the behaviour is missing. For a bug, reproduce it.

A file that does not compile or load is not a failing test: add the smallest stub that returns a wrong value. Run your tests and read the failure before you answer. The same tests must pass later, under the same names.`,
  green: `Write the least code that makes the red tests pass and meets every criterion. Keep their names and skip none; if one is wrong, correct it, and the reviewers will see the edit.`,
  unchanged: `Do the task without changing behaviour. The tests that pass now must pass afterwards. If behaviour has to change, stop and answer that you are blocked.`,
  fix: `Fix what is listed below, and change nothing else. Where behaviour was wrong, add a test that would have caught it. Add a new file or variable to the Dockerfile and .env.example too, if the project has them. If you are sure that a point is wrong, answer that you are blocked and give your evidence: the user will decide.`,
  devops: `Make this service run in a container. It needs a Dockerfile, a compose file and a .env.example that names each variable the code reads, with no real secret. Keep what exists and add what is missing. Fix the Makefile, Helm charts or infrastructure files only where a problem is listed below. Leave the application's code alone.`,
  devopsQuick: `A small fix has made the project's container or deployment files wrong. Correct what is listed below. Add no file that the project does not have, and leave the application's code alone.`,
  sre: `Judge the observability of this change. Edit nothing.

- \`structured_logs\` and \`trace_propagation\`: a \`pass\` needs evidence. Use \`not_applicable\` only where the change has nothing to log, or crosses no boundary, and say why in the note.
- \`operations\`: each handler, job, query and outbound call that the change adds or alters. Ring computes the share that is instrumented, and 90% must be.
- \`issues\`: what the engineer must fix. Only for a FAIL.

Each \`quote\` is one line of code, copied exactly. Ring looks it up at that file and line.`,
  sreQuick: `This is a small fix, so require only what the project already has. Fail it if it removes or breaks a log, span or propagated context, or adds a handler without the instrumentation that the others have. What was missing before the fix is no reason to fail it.`,
  qa: `Close the gaps listed below with tests that would fail if the behaviour broke. Change no production code: if a test shows a bug, leave the test failing and say so in your summary. Where a criterion is tested already, map it and write nothing.`
};
export const WHOLE_PROJECT = 'This is about the whole project. Read "the change" as all of its code.';
export const WORKING_RULES = 'Do not commit, stage, stash or run `ring cycle`, and leave unrelated files alone. Ring runs the whole suite afterwards. If only the user can decide something, answer `{"blocked": "the question"}`.';
export function claimsGuide(threshold, mayInspect) {
  return bullets([
    `${threshold}% of the changed lines must be covered by tests.`,
    "`criteria`: for each criterion, the passing tests that prove it, by name (`FILE > GROUP > TEST`, or just the last part; in Go, `TestName/subtest`)." + (mayInspect ? ' For one that no test can show, give `{"file", "line", "shows"}` instead of the list.' : ""),
    '`removed_tests`: `{"test", "reason"}` for each passing test (or file) that you removed, renamed or skipped. `changed_tests`: the same for each old test that now expects something else.'
  ]);
}
export const STANDARDS_GUIDE = "- `standards`: for each section, `met`, `n/a: why` or `not met: why`.";
