// Generated from scripts/code/analyze/report.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { InputError } from "../../shared/errors.js";
import { git } from "../../git/git.js";
import { count, oneLine } from "../../shared/markdown.js";
import { withProgress } from "../../shared/progress.js";
import { projectRoot, relativePath, ringDir } from "../../shared/workspace.js";
import { analyze } from "./pipeline.js";
import { select } from "./scope/selection.js";
export async function analyzeAndReport({ cwd, choice, output, ...options }) {
  const root = projectRoot(cwd);
  const outputDir = output === void 0 ? ringDir(root, "analysis") : path.resolve(cwd, output);
  if (fs.statSync(outputDir, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new InputError(`--output ${output} is a file, not a folder.`);
  const selection = select(root, choice);
  const { facts, phases, parsedFiles } = await withProgress(
    "Analysing",
    (update) => analyze(root, selection, { ...options, outputDir, skipNote: "Skipped.", onPhase: (name) => update(`Analysing: ${name}`) })
  );
  const folder = relativePath(cwd, outputDir);
  const isUncommitted = selection.mode === "compare" && facts.scope?.files.length === 0 && git(root, ["status", "--porcelain", "."]) !== "";
  const lines = [
    ...phases.map((phase) => describePhase(phase, facts)),
    ...isUncommitted ? ["Only commits were compared. For uncommitted changes, use --all-modified."] : [],
    `Written to ${folder}/${options.phases.includes("context") ? "; start with context.md." : ""}`
  ];
  const json = {
    output: folder,
    mode: selection.mode,
    base: selection.base,
    head: selection.head,
    parsed_files: parsedFiles,
    phases,
    counts: counts(facts)
  };
  return { text: lines.join("\n"), json, exitCode: phases.some(({ status }) => status === "failed") ? 1 : 0 };
}
function counts({ scope, ast, callgraph, dataflow, "static-analysis": lint }) {
  const flows = (kind) => dataflow?.findings.filter((finding) => finding.kind === kind).length ?? 0;
  return {
    scope: { file: scope?.files.length ?? 0 },
    "static-analysis": { finding: lint?.findings.length ?? 0 },
    ast: { declaration: ast?.files.flatMap(({ declarations }) => declarations).length ?? 0 },
    callgraph: { caller: callgraph?.functions.flatMap(({ callers }) => callers).length ?? 0, orphan: callgraph?.orphaned.length ?? 0 },
    dataflow: { "taint path": flows("taint"), "nil risk": flows("nil") }
  };
}
function describePhase({ name, status, notes }, facts) {
  const hasCounts = status === "completed" || status === "truncated";
  const amounts = Object.entries(hasCounts ? counts(facts)[name] ?? {} : {}).map(([noun, amount]) => count(amount, noun));
  return [
    `${name}: ${[status.replace("_", " "), ...amounts].join(", ")}`,
    ...notes.filter((note) => note !== "Skipped.").map((note) => `  ${oneLine(note, 500)}`)
  ].join("\n");
}
