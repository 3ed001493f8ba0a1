import { closestMatch } from '../../../shared/similarity.js';
import { hookGroups } from '../model/hooks.js';
import { RETIRED_TOOLS, TOOLS, isTool } from '../model/tools.js';
import { didYouMean, quoted, type Problem, type Rule } from '../rule.js';

const TOOL_EVENTS = ['PreToolUse', 'PostToolUse', 'PostToolUseFailure', 'PermissionRequest', 'PermissionDenied'];
const UNFILTERED =
  'UserPromptSubmit PostToolBatch Stop TeammateIdle TaskCreated TaskCompleted WorktreeCreate WorktreeRemove CwdChanged'.split(' ');
const VALUES = new Map([
  ['SessionStart', ['startup', 'resume', 'clear', 'compact', 'fork']],
  ['Setup', ['init', 'maintenance']],
  ['SessionEnd', ['clear', 'resume', 'logout', 'prompt_input_exit', 'bypass_permissions_disabled', 'other']],
  ['PreCompact', ['manual', 'auto']],
  ['PostCompact', ['manual', 'auto']],
]);
const USE_IF = 'A matcher sees only the name of the tool. To filter on its input, give the hook an "if", such as "Bash(git commit *)".';

const guard = (matcher: string, more = {}): Rule['bad'] => ({
  'hooks/hooks.json': JSON.stringify({
    hooks: { PreToolUse: [{ matcher, hooks: [{ type: 'command', command: 'echo checked', ...more }] }] },
  }),
});

type Fault = Omit<Problem, 'file'>;

export const rule: Rule = {
  id: 'hook-matcher',
  severity: 'error',
  description:
    'A matcher that can never fire: an invalid regular expression, a permission rule, or a name that is misspelt or in the wrong ' +
    'letter case. One misspelt name among good ones, and a matcher on an event that ignores it, are warnings.',
  bad: guard('Bash(git commit:*)'),
  good: guard('Bash', { if: 'Bash(git commit *)' }),
  *check(workspace) {
    for (const { owner, path, event, group } of hookGroups(workspace)) {
      const { matcher } = group;
      if (typeof matcher !== 'string' || ['', '*', '.*'].includes(matcher)) continue;
      const fault = faultOf(matcher, event);
      if (fault)
        yield {
          ...fault,
          file: owner.file,
          at: owner.valueAt([...path, 'matcher']),
          message: `The matcher ${quoted(matcher)} ${fault.message}.`,
        };
    }
  },
};

function faultOf(matcher: string, event: string): Fault | undefined {
  if (UNFILTERED.includes(event))
    return { severity: 'warning', message: `is ignored, so these hooks run on every ${event}`, fix: 'Remove it, and filter in the hook.' };
  const isForTools = TOOL_EVENTS.includes(event);
  const values = isForTools ? TOOLS : VALUES.get(event);
  const choose = isForTools ? USE_IF : `${event} matches ${values?.join(', ')}.`;
  if (/^[\w\s,|-]+$/.test(matcher))
    return (
      values &&
      faultInList(
        matcher.split(/[|,]/).map((name) => name.trim()),
        values,
        choose,
      )
    );
  if (event === 'FileChanged') return undefined;
  let pattern: RegExp;
  try {
    pattern = new RegExp(matcher);
  } catch {
    const fix = isForTools && /^\w+\(.*\)/.test(matcher) ? USE_IF : 'Correct it. "Any text" is written ".*".';
    return { message: 'is not a valid regular expression, so it never fires', fix };
  }
  // The names are short, which bounds the work of any pattern.
  if (!values || values.some((value) => pattern.test(value))) return undefined;
  const mayBeForMcp = isForTools && !/==|[ :/]|\\\.|\\s|^\^?\(?[A-Z][a-z]/.test(matcher.replaceAll('(?:', '('));
  return mayBeForMcp || (isForTools && /mcp/.test(matcher)) ? undefined : { message: 'never fires', fix: choose };
}

function faultInList(names: string[], values: string[], choose: string): Fault | undefined {
  const isForTools = values === TOOLS;
  const unknown = names.filter((name) => !values.includes(name) && !(isForTools && /^mcp__.+__./.test(name)));
  if (unknown.length === names.length) {
    const [first = ''] = unknown;
    const meant = RETIRED_TOOLS.includes(first) ? undefined : closestMatch(first, values);
    if (first.startsWith('mcp__'))
      return { message: 'never fires, because it names no tool of the server', fix: `Write "${first.replace(/_*$/, '')}__.*".` };
    // A newer client, or another one that shares the file, may have such a tool.
    const isPlausible = isForTools && !meant && unknown.every((name) => /^\w+$/.test(name));
    if (isPlausible)
      return {
        severity: unknown.every(isTool) ? 'info' : 'warning',
        message: 'names no tool that the client has',
        fix: 'Name a tool such as Bash, Edit or Write.',
      };
    return { message: 'never fires', fix: didYouMean(meant, choose) };
  }
  for (const name of unknown.filter((candidate) => !isTool(candidate))) {
    const meant = closestMatch(name, values);
    if (meant && !names.includes(meant))
      return { severity: 'warning', message: `never fires for ${quoted(name)}`, fix: didYouMean(meant, '') };
  }
  return undefined;
}
