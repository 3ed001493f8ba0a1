import { splitWords } from '../shared/command-line.js';
import { resolveCommand } from '../shared/commands.js';
import { UsageError } from '../shared/command.js';
import { permission, type Handler } from './event.js';

/** Lifts the prompt for a lone `ring` call that its command marks as pre-approved. */
export const handle: Handler = async ({ tool_input: input, cwd }) => {
  const [program, ...argv] = splitWords(withoutInput(input?.command ?? '').replace(/\s+2>&1\s*$/, '')) ?? [];
  return program === 'ring' && (await isPreApproved(argv, cwd))
    ? permission('allow', "This ring command runs none of the project's code.")
    : undefined;
};

/** A here-document with a quoted delimiter is only text, provided that nothing follows its end. */
function withoutInput(commandLine: string): string {
  const [first = '', ...rest] = commandLine.trimEnd().split('\n');
  const [, call, delimiter = ''] = /^([^<]*) << ?'(\w+)'$/.exec(first) ?? [];
  return call !== undefined && rest.length > 0 && rest.indexOf(delimiter) === rest.length - 1 ? call : commandLine;
}

async function isPreApproved(argv: string[], cwd: string): Promise<boolean> {
  // The shell could expand a glob into flags that were never judged.
  if (argv.some((word) => /^[*?[]/.test(word))) return false;
  const resolved = await resolveCommand(argv);
  const [first, ...more] = resolved?.args ?? argv;
  if (more.length === 0 && ['--help', '-h', '--version'].includes(first ?? '')) return true;
  try {
    return resolved !== undefined && 'run' in resolved.command && (await resolved.command.isPreApproved(resolved.args, cwd));
  } catch (error) {
    if (error instanceof UsageError) return false;
    throw error;
  }
}
