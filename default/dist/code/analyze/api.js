// Generated from scripts/code/analyze/api.ts by `npm run compile`. Do not edit.
import { paragraphs } from "../../shared/markdown.js";
import { relativePath } from "../../shared/workspace.js";
import { summarise } from "./context/summary.js";
import { PHASES } from "./phases.js";
import { analyze } from "./pipeline.js";
export { returnsOf, signatureOf, spell, typeName, walk } from "../lowering/inspect.js";
export { present } from "../lowering/ir.js";
export { familyOf, lower } from "../lowering/lower.js";
export { bindingOf } from "../program/bindings.js";
export { Program } from "../program/program.js";
export { Resolver } from "../program/resolver.js";
export { codeRunBy, fileOf, isConstructor, isGo } from "../program/symbols.js";
export { buildFilter } from "../program/word-filter.js";
export async function analyzeForReview(root, { base, tree, outputDir }) {
  const { facts, phases } = await analyze(
    root,
    { mode: "review", base, head: tree, warnings: [] },
    { outputDir, phases: PHASES.filter((name) => name !== "static-analysis"), skipNote: "A review runs no linter." }
  );
  const failure = phases.find(({ name, status }) => name === "ast" && status === "failed");
  if (failure) throw new Error(failure.notes.join(" "));
  const ran = phases.filter(({ status }) => status !== "not_run");
  return { summaryFor: (reviewer) => paragraphs(summarise(reviewer, facts, ran), `In full: ${relativePath(root, outputDir)}/`) };
}
