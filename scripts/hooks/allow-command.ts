import { splitWords } from '../shared/command-line.js';
import { resolveCommand } from '../shared/commands.js';
import { UsageError } from '../shared/command.js';
import { permission, type Handler } from './event.js';

/** Lifts the prompt for `ring` calls that their commands mark as pre-approved, alone or in a row. */
export const handle: Handler = async ({ tool_input: input, cwd }) => {
  for (const [program, ...argv] of callsIn(withoutInput(input?.command ?? '')))
    if (program !== 'ring' || !(await isPreApproved(argv, cwd))) return undefined;
  return permission('allow', "This ring command runs none of the project's code.");
};

/** The words of each call, and none for one that holds more than words. A cut inside quotes leaves such a call. */
function callsIn(commandLine: string): string[][] {
  const wordsOf = (call: string): string[] | undefined => splitWords(call.replace(/\s+2>&1\s*$/, ''));
  const whole = wordsOf(commandLine);
  return whole ? [whole] : commandLine.split(/ && |; /).map((call) => wordsOf(call) ?? []);
}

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
