// Generated from scripts/code/analyze/pipeline.ts by `npm run compile`. Do not edit.
import { createHash } from "node:crypto";
import path from "node:path";
import { writeAtomic, writeJson } from "../../shared/atomic-file.js";
import { RingError, messageOf } from "../../shared/errors.js";
import { relativePath } from "../../shared/workspace.js";
import { diffDeclarations } from "./ast.js";
import { buildCallGraph } from "./callgraph/graph.js";
import { MAX_SUMMARY_BYTES, REVIEWER_SECTIONS, overview, summarise } from "./context/summary.js";
import { traceDataflow } from "./dataflow/dataflow.js";
import { runLinters } from "./linters/run.js";
import { FORMAT_VERSION, readEarlierPhase, writePhase } from "./output.js";
import { PHASES } from "./phases.js";
import { listTree } from "../program/tree-files.js";
import { buildScope } from "./scope/scope.js";
import { SourcePhases } from "./source-phases.js";
export async function analyze(root, selection, options) {
  const { outputDir } = options;
  const startedAt = Date.now();
  const trees = { base: listTree(root, selection.base), head: listTree(root, selection.head) };
  const ownFiles = [...PHASES.map((name) => `${name}.json`), "context.md"].map((name) => relativePath(root, path.join(outputDir, name)));
  for (const file of ownFiles) trees.head.delete(file);
  const scope = buildScope(root, selection, trees, ownFiles);
  const stamp = {
    change: createHash("sha1").update(JSON.stringify([selection.files, [...trees.base.values()], [...trees.head.values()]])).digest("hex")
  };
  const status = scope.files.length > 0 ? "completed" : "empty";
  const phases = [
    writePhase(outputDir, { name: "scope", status, duration_ms: Date.now() - startedAt, notes: selection.warnings }, stamp, scope)
  ];
  const facts = { scope };
  async function phase(name, empty, work) {
    const isWanted = options.phases.includes(name);
    const earlier = !isWanted && options.keepsEarlier ? readEarlierPhase(outputDir, name, stamp) : void 0;
    if (earlier) {
      facts[name] = { ...empty, ...earlier.data };
      phases.push(earlier.record);
      return;
    }
    options.onPhase?.(name);
    const began = Date.now();
    const skipped = { status: "not_run", notes: [options.skipNote] };
    const { data, ...outcome } = isWanted ? await work().catch(failure) : skipped;
    facts[name] = data ?? empty;
    phases.push(writePhase(outputDir, { name, ...outcome, duration_ms: Date.now() - began }, stamp, data ?? empty));
  }
  const source = new SourcePhases(root, scope, trees, stamp, options.limits);
  await phase("static-analysis", { tools: [], findings: [] }, () => runLinters(root, scope, options.lint ?? {}));
  await phase("ast", { files: [] }, () => source.run("ast", ({ comparisons }) => diffDeclarations(scope, comparisons)));
  await phase(
    "callgraph",
    { functions: [], orphaned: [], dangling: [] },
    () => source.run("callgraph", ({ targets, comparisons, references }) => buildCallGraph(targets, comparisons, references))
  );
  await phase(
    "dataflow",
    { findings: [] },
    () => source.run("dataflow", ({ targets, references }) => traceDataflow(scope, targets, references.head))
  );
  phases.push(writeContext(outputDir, stamp, facts, phases, options.phases.includes("context") ? void 0 : options.skipNote));
  return { facts, phases, parsedFiles: source.parsedFiles };
}
function failure(error) {
  const isMissingPackage = !(error instanceof RingError) && /Cannot find (package|module)/.test(messageOf(error));
  return { status: "failed", notes: [isMissingPackage ? "A package is not installed. Run `ring doctor --install`." : messageOf(error)] };
}
function writeContext(dir, stamp, facts, earlier, skipNote) {
  const began = Date.now();
  const reviewers = skipNote ? [] : Object.keys(REVIEWER_SECTIONS);
  const summaries = Object.fromEntries(reviewers.map((reviewer) => [reviewer, summarise(reviewer, facts, earlier)]));
  writeAtomic(path.join(dir, "context.md"), skipNote ? `${skipNote}
` : overview(facts, earlier));
  const record = {
    name: "context",
    status: skipNote ? "not_run" : "completed",
    duration_ms: Date.now() - began,
    notes: skipNote ? [skipNote] : []
  };
  const document = {
    format_version: FORMAT_VERSION,
    status: record.status,
    ...stamp,
    phases: [...earlier, record],
    max_summary_bytes: MAX_SUMMARY_BYTES,
    summaries
  };
  writeJson(path.join(dir, "context.json"), document);
  return record;
}
