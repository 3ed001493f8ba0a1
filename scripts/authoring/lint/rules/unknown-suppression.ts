import { closestMatch } from '../../../shared/similarity.js';
import { skillBody } from '../examples.js';
import { didYouMean, quoted, type Rule } from '../rule.js';
import { directivesIn } from '../suppress.js';

export const rule: Rule = {
  id: 'unknown-suppression',
  severity: 'warning',
  description: 'A `ring-lint-disable` comment that names no rule, and so suppresses nothing.',
  bad: skillBody('<!-- ring-lint-disable-file body-budgets -->'),
  good: skillBody('<!-- ring-lint-disable-file body-budget -->'),
  *check({ docs }, ruleIds) {
    for (const doc of docs) {
      for (const { rules, at } of directivesIn(doc)) {
        for (const id of rules.filter((named) => !ruleIds.includes(named))) {
          yield {
            file: doc.file,
            at,
            message: `${quoted(id)} is not a rule.`,
            fix: didYouMean(closestMatch(id, ruleIds), 'Put a reason after " -- ".'),
          };
        }
      }
    }
  },
};
