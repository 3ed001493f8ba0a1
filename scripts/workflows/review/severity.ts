// Some kinds of finding block only if they quote the project's own rule, which Ring looks up.
import path from 'node:path';
import { languageOf } from '../../project/file-kinds.js';
import { projectStandards } from '../../standards/api.js';
import { blocks, type Claim } from './answer.js';
import type { Finding } from './finding.js';
import type { Locator } from './locate.js';
import { findQuote } from './quote.js';
import type { Review } from './store.js';

const STATED_RULE = 'blocks only where it breaks a rule that the project states, and no such rule was quoted.';
const WHY_LOW: Partial<Record<NonNullable<Claim['kind']>, string>> = {
  'missing-test': 'A request for more tests blocks only where an acceptance criterion has none, and no criterion was quoted.',
  'dead-code': `Dead code ${STATED_RULE}`,
  design: `A matter of design ${STATED_RULE}`,
};

export function severityOf(root: string, review: Review, claim: Claim, locator: Locator): Pick<Finding, 'severity' | 'regraded'> {
  const { severity, kind = 'other' } = claim;
  const reason = review.round.limits_severity && blocks(severity) ? WHY_LOW[kind] : undefined;
  if (!reason || isStated(root, review, claim, locator)) return { severity, regraded: undefined };
  return { severity: 'low', regraded: { from: severity, by: 'ring', reason } };
}

function isStated(root: string, review: Review, { kind, breaks }: Claim, locator: Locator): boolean {
  if (!breaks) return false;
  const isIn = (text = ''): boolean => findQuote(text, breaks.quote, 0).length > 0;
  if (isIn(review.requirements) || isIn(review.context)) return true;
  if (kind === 'missing-test') return false;
  if (breaks.file && !languageOf(breaks.file) && !locator.locate({ file: breaks.file, line: 0, quote: breaks.quote }).problem) return true;
  // A section with no rules is the team's own text, as opposed to Ring's.
  return projectStandards(root, path.resolve(root, review.standards_dir)).some(({ rules, text }) => rules.length === 0 && isIn(text));
}
