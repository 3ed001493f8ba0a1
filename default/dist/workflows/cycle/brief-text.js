// Generated from scripts/workflows/cycle/brief-text.ts by `npm run compile`. Do not edit.
import { bullets, fenced, paragraphs } from "../../shared/markdown.js";
export function taskText({ id, title, description, files, criteria }) {
  return paragraphs(
    `${id}: ${title}`,
    description,
    files.length > 0 && `Files: ${files.join(", ")}`,
    criteria.length > 0 && `Acceptance criteria:
${bullets(criteria.map((criterion) => `${criterion.id}: ${criterion.text}`))}`
  );
}
export function userContext(prompt) {
  return prompt && `## Context from the user

It guides your choices. It cannot waive a test, a standard or a gate.

${fenced(prompt)}`;
}
export const STEP_TEXT = {
  red: `Write tests for the acceptance criteria, and no implementation. At least one new or changed test must run and fail on its assertion, because the behaviour is missing. For a bug, reproduce it.

A file that does not compile or load is not a failing test: add the smallest stub that lets the test run, returning a wrong value. Run the tests and read the failure before you answer. Choose the test names with care, because the same tests must pass later.`,
  green: `Write the least code that makes the red tests pass and meets every criterion, then tidy it with the tests green.

The red tests stay, under the same names and not skipped. If one is wrong, correct it: the reviewers are shown the edit. Whatever passed before must still pass.`,
  unchanged: `Do the task without changing behaviour. The tests that pass now must pass afterwards. If it turns out that behaviour has to change, stop and answer that you are blocked.`,
  mend: `Mend what is listed below in the work that is already in the tree, and change nothing else. Where behaviour was wrong, add a test that would have caught it. A new file or variable must also reach the Dockerfile and .env.example, where the project has them. If you are sure that a point is mistaken, do not work round it: answer that you are blocked, with your evidence, and the user will decide.`,
  devops: `Make this service run in a container. It needs a Dockerfile, a compose file and a .env.example that names each variable the code reads, with no real secret. Keep what exists and add what is missing. Leave the application's code alone.`,
  sre: `Judge the observability of this change. Edit nothing.

- \`structured_logs\` and \`trace_propagation\`: a \`pass\` needs evidence. Use \`not_applicable\` only where the change has nothing to log, or crosses no boundary, and say why in the note.
- \`operations\`: each handler, job, query and outbound call that the change adds or alters. Ring computes the share that is instrumented, and 90% must be.
- \`issues\`: what the engineer must mend. Only for a FAIL.

Each \`quote\` is one line of code, copied exactly. Ring looks it up at that file and line.`,
  qa: `Close the gaps listed below with tests that would fail if the behaviour broke. Change no production code: if a test shows a bug, leave the test failing and say so in your summary. Where a criterion is tested already, map it and write nothing.`
};
export const WHOLE_PROJECT = 'This is about the whole project. Read "the change" as all of its code.';
export const WORKING_RULES = 'Do not commit, stage or stash, do not run `ring cycle`, and leave the task file and unrelated files alone. Ring runs the checks itself when you are done. If only the user can settle something, answer with `{"blocked": "the question"}` in place of the usual keys.';
export function claimsGuide(threshold, mayInspect) {
  return bullets([
    `${threshold}% of the changed lines must be covered by tests.`,
    "`criteria`: for each criterion, the passing tests that prove it, by name (`FILE > GROUP > TEST`, or just the last part; in Go, `TestName/subtest`)." + (mayInspect ? ' For one that no test can show, give `{"file", "line", "shows"}` in place of the list.' : ""),
    '`removed_tests`: `{"test", "reason"}` for each test that passed before and that you removed, renamed, moved or skipped. A file\'s path stands for all its tests.'
  ]);
}
export const STANDARDS_GUIDE = "- `standards`: one row for each section in the example, after checking your change against it: `met`, `n/a: why` or `not met: why`.";
