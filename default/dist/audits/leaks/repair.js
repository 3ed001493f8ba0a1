// Generated from scripts/audits/leaks/repair.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { createBrief } from "../../agents/briefs/store.js";
import { joinWords } from "../../shared/command-line.js";
import { fenced, oneLine, paragraphs } from "../../shared/markdown.js";
import { standardsFor } from "../../standards/api.js";
import { answerSchema, recordBrief } from "./history.js";
import { leakText } from "./report.js";
import { ENGINEER } from "./tasks.js";
function commandFor({ dir }, { safe, exclude, tags }) {
  const flags = [
    ...safe.map((name) => `--safe=${name}`),
    ...exclude.map((pattern) => `--exclude=${pattern}`),
    ...tags ? [`--tags=${tags}`] : []
  ];
  return joinWords(["ring", "leaks", dir === "." ? dir : `./${dir}`, ...flags]);
}
export function sendToEngineer(root, result, options, guide) {
  const { dir, leaks, failure, gaps } = result;
  const command = commandFor(result, options);
  const body = paragraphs(
    `# Goroutine leaks in ${oneLine(dir)}`,
    "Work in this package only: other engineers may be at work in the others. Do not commit.",
    guide && `Read ${guide} first. It maps a stack to its pattern and its fix.`,
    leaks.length > 0 && paragraphs("## Leaks", ...leaks.map(leakText)),
    failure && paragraphs(
      "## The tests give no verdict",
      fenced(failure),
      "Fix the cause if it lies in this package; otherwise report it as `blocked`."
    ),
    gaps.length > 0 && paragraphs("## Missing cover", fenced(gaps.join("\n")), "New goleak checks often show leaks. Treat each as below."),
    "## For each leak, listed here or found on the way",
    `1. Write a regression test that takes the path that leaves the goroutine blocked, under \`defer goleak.VerifyNone(t, goleak.IgnoreCurrent())\`.
2. Before you touch the code, run \`${command} --test TestName\` from the project root. It must list this leak. Ring records that, and the report names each leak whose test it never saw fail.
3. Give the goroutine a way out. A longer sleep, a deleted test or an ignore option hides the leak and fixes nothing.`,
    `You are done when \`${command}\` has no line for this package. If something stops you, add \`"blocked": "why"\` to your answer.`,
    standardsFor(root, void 0, ENGINEER, [path.posix.join(dir, "leak.go")]).block
  );
  const answerExample = {
    summary: "What you changed, and any goroutine that you had goleak ignore.",
    fixed: [{ leak: "One for each leak: its file and line, its cause and its fix.", test: "TestName" }]
  };
  const brief = createBrief(root, { agent: ENGINEER, label: oneLine(`Leaks in ${dir}`, 60), body, answerSchema, answerExample });
  recordBrief(root, result, brief.id);
  return brief;
}
