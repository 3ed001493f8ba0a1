// Generated from scripts/workflows/plan/requirements.ts by `npm run compile`. Do not edit.
import { oneLine } from "../../shared/markdown.js";
import { entriesOf } from "./entries.js";
import { error } from "./finding.js";
import { USUAL_ID, keyOf } from "./ids.js";
export function readRequirements(file, lines) {
  const entries = entriesOf(lines);
  const listed = entries.filter(({ kind }) => kind === "required");
  const postponed = new Set(entries.flatMap(({ kind, id }) => kind === "deferred" && id ? [keyOf(id)] : []));
  const elsewhere = entries.filter(({ kind, id }) => kind !== "required" && id && USUAL_ID.test(id) && !postponed.has(keyOf(id)));
  const candidates = [...listed, ...elsewhere];
  if (candidates.length === 0) candidates.push(...entries.filter(({ kind }) => kind === "stories"));
  const findings = [];
  const defined = /* @__PURE__ */ new Map();
  for (const entry of candidates) {
    const { kind, line, id, text, form } = entry;
    const first = id === void 0 ? void 0 : defined.get(keyOf(id));
    if (id === void 0) {
      findings.push(
        error("requirement-without-id", { file, line }, `"${oneLine(text, 60)}" has no id. Start it with one, such as FR-001.`)
      );
    } else if (!first) defined.set(keyOf(id), entry);
    else if (kind === "required" && form === first.form) {
      findings.push(error("duplicate-requirement", { file, line }, `${id} is already defined at line ${first.line}.`));
    }
  }
  const placed = (list) => list.flatMap(({ id, text, line }) => id ? [{ id, text, file, line }] : []);
  const rest = entries.filter(({ id = "" }) => !defined.has(keyOf(id)));
  return {
    required: placed([...defined.values()].sort((a, b) => a.line - b.line)),
    deferred: placed(rest.filter(({ kind }) => kind === "deferred")),
    other: placed(rest.filter(({ kind }) => kind !== "deferred")),
    findings
  };
}
