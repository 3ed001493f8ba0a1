// Generated from scripts/authoring/lint/engine.ts by `npm run compile`. Do not edit.
import { oneLine } from "../../shared/markdown.js";
import { withoutCredentials } from "./credentials.js";
import { fileMatcher } from "./model/ignore.js";
import { positionOf } from "./model/source.js";
import { RULES } from "./rules/index.js";
import { isSuppressed } from "./suppress.js";
export const RULE_IDS = RULES.map(({ id }) => id);
export async function runRules(workspace) {
  const { config, inScope, sourceAt } = workspace;
  const overrides = (config.overrides ?? []).map(({ files, rules }) => ({ matches: fileMatcher(config.dir, files), rules }));
  const levelOf = (rule, { file, severity }) => overrides.findLast(({ matches, rules }) => rule.id in rules && matches(file))?.rules[rule.id] ?? config.rules?.[rule.id] ?? severity ?? rule.severity;
  const docs = new Map(workspace.docs.map((doc) => [doc.file, doc]));
  const found = /* @__PURE__ */ new Map();
  let suppressed = 0;
  for (const rule of RULES) {
    if (config.rules?.[rule.id] === "off" && !overrides.some(({ rules }) => rule.id in rules)) continue;
    for (const problem of await rule.check(workspace, RULE_IDS)) {
      const { file, at, message, fix } = problem;
      const severity = levelOf(rule, problem);
      if (severity === "off" || !inScope(file)) continue;
      const position = at ? positionOf(sourceAt(file), at) : { line: 1, column: 1 };
      const doc = docs.get(file);
      const autofix = problem.autofix && sourceAt(file).encoding === "legacy" ? void 0 : problem.autofix;
      if (doc && isSuppressed(doc, rule.id, position.line)) suppressed++;
      else {
        const finding = {
          rule: rule.id,
          severity,
          file,
          at: at ?? 0,
          ...position,
          message: oneLine(withoutCredentials(message)),
          mend: oneLine(withoutCredentials(fix)),
          cause: [rule.id, severity, problem.cause ?? message].join("\0"),
          fixable: autofix !== void 0,
          autofix
        };
        found.set([rule.id, file, at, message].join("\0"), finding);
      }
    }
  }
  return { found: [...found.values()], suppressed };
}
