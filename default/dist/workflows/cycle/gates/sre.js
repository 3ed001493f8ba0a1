// Generated from scripts/workflows/cycle/gates/sre.ts by `npm run compile`. Do not edit.
import { readAnswer, wasRejected, whyUnanswered } from "../../../agents/briefs/store.js";
import { isDocument, isTestFile } from "../../../project/file-kinds.js";
import { oneLine, shortList } from "../../../shared/markdown.js";
import { sreSchema } from "../answers.js";
import { isProductionSource } from "../../../project/file-kinds.js";
import { citationProblem } from "./citation.js";
import { exemption } from "./outcome.js";
import { addedHandlers, projectUses, touchesTelemetry } from "./telemetry.js";
const MIN_INSTRUMENTED = 90;
const CHECKS = ["structured_logs", "trace_propagation"];
export const sre = async (context) => {
  const exempt = exemption(context, "tracing");
  if (exempt) return exempt;
  const { root, unit } = context;
  const sources = context.changes().flatMap(({ path }) => isProductionSource(path) ? [path] : []);
  if (sources.length === 0) return { kind: "not_applicable", summary: "no production code changed" };
  const isQuick = context.cycle.kind === "quick";
  const held = isQuick ? CHECKS.filter((name) => projectUses(root, name === "structured_logs" ? "logging" : "tracing")) : [...CHECKS];
  if (held.length === 0)
    return { kind: "not_applicable", summary: "the project has no tracing or structured logs, and a quick fix adds none" };
  const traces = held.includes("trace_propagation");
  const handlers = traces ? await addedHandlers(context) : [];
  if (isQuick && handlers.length === 0 && !touchesTelemetry(context, sources))
    return { kind: "not_applicable", summary: "the fix adds no handler, and edits no file that logs or traces" };
  const brief = unit.briefs.findLast(({ role }) => role === "sre");
  const outdated = brief && context.changes(brief.tree).some(({ path }) => !isTestFile(path) && !isDocument(path));
  if (!brief || outdated) return { kind: "assign", role: "sre" };
  const answer = readAnswer(root, brief.id, sreSchema)?.value;
  if (!answer) {
    const problems = [`The sre agent's verdict is missing: ${whyUnanswered(root, brief.id)}.`];
    return wasRejected(root, brief.id) ? { kind: "failed", role: "sre", problems } : { kind: "waiting", briefs: [brief], problems };
  }
  const unlisted = answer.operations.length === 0 ? handlers.map(({ file, line }) => `${file}:${line}`) : [];
  const unsupported = [
    ...evidenceProblems(context, answer),
    ...unlisted.length > 0 ? [`No operation is listed, but the change adds a handler: ${shortList(unlisted)}. List and judge each.`] : []
  ];
  const counted = answer.operations.filter(({ file }) => !isQuick || handlers.some((handler) => handler.file === file));
  const shortfalls = shortfallsOf(answer, held, counted);
  if (shortfalls.length > 0 && unit.notes.some(({ kind, at }) => kind === "guidance" && at > brief.at))
    return { kind: "assign", role: "sre" };
  if (unsupported.length > 0) return { kind: "failed", role: "sre", problems: unsupported };
  if (shortfalls.length > 0) return { kind: "failed", role: "engineer", problems: shortfalls };
  const { length } = answer.operations;
  const checks = held.map((name) => `${name}: ${answer[name].status}`.replaceAll("_", " ") + ` (${oneLine(answer[name].note, 160)})`);
  return {
    kind: "passed",
    summary: [
      ...checks,
      length === 0 ? "the change adds or alters no operation" : `${answer.operations.filter(({ instrumented }) => instrumented).length} of ${length} operations instrumented`
    ].join("; ")
  };
};
function evidenceProblems(context, answer) {
  const cited = [...CHECKS.flatMap((name) => answer[name].evidence), ...answer.operations, ...answer.issues];
  return [
    ...CHECKS.filter((name) => answer[name].status === "pass" && answer[name].evidence.length === 0).map(
      (name) => `${name} is passed with no evidence.`
    ),
    ...cited.flatMap((citation) => citationProblem(context, citation) ?? []).slice(0, 5)
  ];
}
function shortfallsOf(answer, held, operations) {
  const bare = operations.filter(({ instrumented }) => !instrumented);
  const percent = operations.length === 0 ? 100 : 100 - 100 * bare.length / operations.length;
  const failed = [
    ...held.filter((name) => answer[name].status === "fail").map((name) => `${name.replace("_", " ")}: ${oneLine(answer[name].note, 300)}`),
    ...percent < MIN_INSTRUMENTED ? [
      `${Math.floor(percent)}% of operations are instrumented, and ${MIN_INSTRUMENTED}% must be. Not yet: ${shortList(
        bare.map(({ file, line }) => `${file}:${line}`),
        10
      )}.`
    ] : []
  ];
  const asksForMore = CHECKS.some((name) => !held.includes(name) && answer[name].status === "fail");
  if (failed.length === 0 && (answer.verdict === "PASS" || asksForMore)) return [];
  const all = [...failed, ...answer.issues.map(({ file, line, problem }) => `${file}:${line}: ${oneLine(problem, 300)}`)];
  return all.length > 0 ? all : ["The sre agent gave the verdict FAIL."];
}
