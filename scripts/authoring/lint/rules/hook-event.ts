import { closestMatch } from '../../../shared/similarity.js';
import { hooks } from '../examples.js';
import { hookTables } from '../model/hooks.js';
import { didYouMean, quoted, type Rule } from '../rule.js';
import { HOOK_EVENTS } from '../schemas/hooks.js';

export const rule: Rule = {
  id: 'hook-event',
  severity: 'error',
  description: 'A hook for an event that does not exist. It never runs.',
  bad: hooks('SessionStarted', 'echo ready'),
  good: hooks('SessionStart', 'echo ready'),
  *check(workspace) {
    for (const { owner, path, events } of hookTables(workspace)) {
      for (const event of Object.keys(events).filter((name) => !HOOK_EVENTS.includes(name))) {
        const fix = didYouMean(closestMatch(event, HOOK_EVENTS), 'Use an event such as PreToolUse, PostToolUse, SessionStart or Stop.');
        yield {
          file: owner.file,
          at: owner.keyAt([...path, event]),
          message: `${quoted(event)} is no hook event, so these hooks never run.`,
          fix,
        };
      }
    }
  },
};
