import { hooks } from '../examples.js';
import { hookCommands } from '../model/hooks.js';
import type { Rule } from '../rule.js';

/** Quoted text and escapes are matched only to be skipped. */
const QUOTED_OR_ROOT = /"(?:\\.|[^"\\])*"|'[^']*'|\\.|(?<!\w=)(\$\{CLAUDE_PLUGIN_ROOT\}|\$CLAUDE_PLUGIN_ROOT\b)/g;

export const rule: Rule = {
  id: 'hook-quoting',
  severity: 'warning',
  description:
    "An unquoted `${CLAUDE_PLUGIN_ROOT}` in a hook's shell command. The hook fails for each user whose home folder has a space in it.",
  fixable: true,
  given: { 'hooks/start.js': '' },
  bad: hooks('SessionStart', 'node ${CLAUDE_PLUGIN_ROOT}/hooks/start.js'),
  good: hooks('SessionStart', 'node "${CLAUDE_PLUGIN_ROOT}"/hooks/start.js'),
  *check(workspace) {
    for (const { owner, path, command, args } of hookCommands(workspace)) {
      const fixed = command.replace(QUOTED_OR_ROOT, (whole, root: string | undefined) => (root ? `"${root}"` : whole));
      if (args || fixed === command) continue;
      const message = '${CLAUDE_PLUGIN_ROOT} is unquoted, so the command breaks where the path has a space.';
      // Inside a command substitution, quotes nest in ways that this does not follow.
      const autofix = /\$\(|`/.test(command) ? undefined : owner.replace(path, fixed);
      yield { file: owner.file, at: owner.valueAt(path), message, fix: 'Put it in double quotes, or pass it in "args".', autofix };
    }
  },
};
