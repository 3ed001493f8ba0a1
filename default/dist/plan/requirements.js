// Generated from scripts/plan/requirements.ts by `npm run compile`. Do not edit.
import { oneLine } from "../shared/markdown.js";
import { entriesOf } from "./entries.js";
import { error } from "./finding.js";
import { USUAL_ID, keyOf } from "./ids.js";
export function readRequirements(file, lines) {
  const entries = entriesOf(lines);
  const isRequirement = ({ kind, id }) => kind === "required" || kind === void 0 && id !== void 0 && USUAL_ID.test(id);
  const chosen = new Set(entries.some(isRequirement) ? entries.filter(isRequirement) : entries.filter(({ kind }) => kind === "stories"));
  const result = { required: [], deferred: [], other: [], findings: [] };
  const defined = /* @__PURE__ */ new Map();
  for (const { kind, line, id, text } of [...chosen].sort((a, b) => Number(a.kind === void 0) - Number(b.kind === void 0))) {
    const first = id === void 0 ? void 0 : defined.get(keyOf(id));
    if (id === void 0) {
      result.findings.push(error("requirement-without-id", { file, line }, `"${oneLine(text, 60)}" has no id. Start it with one, such as FR-001.`));
    } else if (!first) defined.set(keyOf(id), { id, text, file, line });
    else if (kind) result.findings.push(error("duplicate-requirement", { file, line }, `${id} is already defined at line ${first.line}.`));
  }
  result.required = [...defined.values()].sort((a, b) => a.line - b.line);
  for (const { kind, line, id, text } of entries) {
    if (id !== void 0 && !defined.has(keyOf(id))) result[kind === "deferred" ? "deferred" : "other"].push({ id, text, file, line });
  }
  return result;
}
