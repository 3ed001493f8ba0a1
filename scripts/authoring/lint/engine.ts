import { oneLine } from '../../shared/markdown.js';
import { withoutCredentials } from './credentials.js';
import { fileMatcher } from './model/ignore.js';
import { positionOf } from './model/source.js';
import type { Workspace } from './model/types.js';
import type { Autofix, Problem, Rule } from './rule.js';
import { RULES } from './rules/index.js';
import { isSuppressed } from './suppress.js';
import type { Finding, Severity } from './types.js';

export const RULE_IDS = RULES.map(({ id }) => id);

/** A finding whose `file` is still absolute. */
export type Found = Finding & { at: number; cause: string; autofix?: Autofix };

export async function runRules(workspace: Workspace): Promise<{ found: Found[]; suppressed: number }> {
  const { config, inScope, sourceAt } = workspace;
  const overrides = (config.overrides ?? []).map(({ files, rules }) => ({ matches: fileMatcher(config.dir, files), rules }));
  const levelOf = (rule: Rule, { file, severity }: Problem): Severity | 'off' =>
    overrides.findLast(({ matches, rules }) => rule.id in rules && matches(file))?.rules[rule.id] ??
    config.rules?.[rule.id] ??
    severity ??
    rule.severity;
  const docs = new Map(workspace.docs.map((doc) => [doc.file, doc]));
  const found = new Map<string, Found>();
  let suppressed = 0;
  for (const rule of RULES) {
    if (config.rules?.[rule.id] === 'off' && !overrides.some(({ rules }) => rule.id in rules)) continue;
    for (const problem of await rule.check(workspace, RULE_IDS)) {
      const { file, at, message, fix } = problem;
      const severity = levelOf(rule, problem);
      if (severity === 'off' || !inScope(file)) continue;
      const position = at ? positionOf(sourceAt(file), at) : { line: 1, column: 1 };
      const doc = docs.get(file);
      // Writing such a file back would replace the bytes that could not be decoded.
      const autofix = problem.autofix && sourceAt(file).encoding === 'legacy' ? undefined : problem.autofix;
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
          cause: [rule.id, severity, problem.cause ?? message].join('\0'),
          fixable: autofix !== undefined,
          autofix,
        };
        found.set([rule.id, file, at, message].join('\0'), finding);
      }
    }
  }
  return { found: [...found.values()], suppressed };
}
