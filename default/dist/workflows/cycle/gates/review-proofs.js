// Generated from scripts/workflows/cycle/gates/review-proofs.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { findingMarkdown } from "../../review/api.js";
import { fenced, oneLine, paragraphs } from "../../../shared/markdown.js";
const TEST_RULE = "Ring saw this test fail. Add it to the suite with its name and assertions as they are, then make it pass. Ring runs its own copy too. If the test is wrong, answer `blocked` and say why.";
export function findingsForEngineer(root, findings) {
  return paragraphs(
    ...findings.map((finding) => {
      const { proof } = finding;
      const source = proof?.source && proof.state !== "unproven" && path.join(root, proof.source);
      return paragraphs(
        findingMarkdown(finding),
        source && fs.existsSync(source) && `${TEST_RULE}
${fenced(fs.readFileSync(source, "utf8"))}`
      );
    })
  );
}
export async function unmetProofs(context, { findings, blocking, verdict }) {
  if (verdict === "FAIL") return void 0;
  const failing = blocking.filter(({ proof }) => proof?.state === "reproduced" && context.isCurrent(proof.tree));
  const fixed = findings.filter(({ fate, proof }) => fate === "fixed" && proof?.state === "passes");
  const cases = fixed.length > 0 ? (await context.tests()).cases : [];
  const passed = new Set(cases.filter(({ status }) => status === "passed").map(({ name }) => name));
  const absent = fixed.filter(({ proof }) => !proof?.tests?.every((name) => passed.has(name)));
  const problems = [
    ...failing.map(({ id, proof }) => `The test for ${id} still fails: ${oneLine(proof?.note ?? "", 200)}`),
    ...absent.map(({ id, proof }) => `${id} is fixed, but its test is not in the suite. Add ${oneLine(proof?.file ?? "")}.`)
  ];
  if (problems.length === 0) return void 0;
  return { kind: "failed", role: "engineer", problems, detail: findingsForEngineer(context.root, [...failing, ...absent]) };
}
