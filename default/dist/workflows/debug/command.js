// Generated from scripts/workflows/debug/command.ts by `npm run compile`. Do not edit.
import { action } from "../../shared/command.js";
import { withLock } from "../../shared/lock.js";
import { projectRoot } from "../../shared/workspace.js";
import { RESULTS, closeSession, openSession, readSession } from "./session.js";
import { statusOf } from "./status.js";
const text = { type: "string" };
function locked(cwd, work) {
  const root = projectRoot(cwd);
  return withLock(root, "debug", () => work(root));
}
const start = action({
  summary: "Start debugging one failure",
  usage: "--symptom TEXT",
  options: { symptom: text },
  preApproved: true,
  run: ({ cwd, options }) => locked(cwd, async (root) => (await import("./notes.js")).startSession(root, options.symptom))
});
const reproduce = action({
  summary: "Run the tests in these files in a scratch copy, and record those that fail",
  usage: "FILE\u2026 [--test NAME] [--runs N]",
  options: { test: text, runs: text },
  positionals: [1, 20],
  run: ({ cwd, options, positionals }) => locked(cwd, async (root) => (await import("./reproduce.js")).reproduce(root, cwd, positionals, options))
});
const bisect = action({
  summary: "Find the first commit after GOOD at which the reproduction fails, in a scratch copy",
  usage: "GOOD [--bad REF]",
  options: { bad: text },
  positionals: [1, 1],
  run: ({ cwd, options, positionals: [good = ""] }) => locked(cwd, async (root) => (await import("./bisect.js")).bisect(root, good, options.bad))
});
const hypothesis = action({
  summary: "State one possible cause, and what an experiment will show if it is right",
  usage: "--claim TEXT --expect TEXT",
  options: { claim: text, expect: text },
  preApproved: true,
  run: ({ cwd, options }) => locked(cwd, async (root) => (await import("./notes.js")).addHypothesis(root, options))
});
const result = action({
  summary: "Record what the experiment on the open hypothesis showed",
  usage: `${RESULTS.join("|")} --saw TEXT`,
  options: { saw: text },
  positionals: [1, 1],
  preApproved: true,
  run: ({ cwd, options, positionals: [word = ""] }) => locked(cwd, async (root) => (await import("./notes.js")).addResult(root, word, options.saw))
});
const status = action({
  summary: "Show all that is known so far, and the next step",
  preApproved: true,
  run({ cwd }) {
    const session = readSession(projectRoot(cwd));
    return session ? statusOf(session) : { text: "No failure is being debugged.", json: { status: "none" } };
  }
});
const fix = action({
  summary: "Start a quick fix, with the reproduction as its red test",
  usage: "--prompt TEXT [--title TEXT] [--keep-edits]",
  options: { prompt: text, title: text, "keep-edits": { type: "boolean" } },
  run: ({ cwd, options }) => locked(cwd, async (root) => (await import("./hand-over.js")).handOver(root, options))
});
const close = action({
  summary: "Stop debugging, with no fix. Your files stay as they are",
  preApproved: true,
  run: ({ cwd }) => locked(cwd, (root) => {
    const file = closeSession(root, openSession(root));
    return { text: `Closed. The record is in ${file}.`, json: { status: "closed", file } };
  })
});
export const command = {
  summary: "Find the cause of a failure",
  subcommands: { start, reproduce, bisect, hypothesis, result, status, fix, close }
};
