import fs from 'node:fs';
import { currentCaller } from '../shared/caller.js';
import { UsageError, type Result } from '../shared/command.js';
import { resolveCommand } from '../shared/commands.js';
import { UNCONFINED_FLAG } from '../shared/confinement.js';
import { InputError, RingError, codeOf, messageOf } from '../shared/errors.js';

/** Runs one call of `ring`, prints its result and returns the exit code. */
export async function main(argv: string[]): Promise<number> {
  const flags = argv.includes('--') ? argv.slice(0, argv.indexOf('--')) : argv;
  const wantsJson = flags.includes('--json');
  try {
    const call = argv.filter((word, index) => word !== UNCONFINED_FLAG || index >= flags.length);
    const mayBePreApproved = currentCaller() !== undefined && call.length === argv.length;
    const { text, json, exitCode = 0 } = await dispatch(call, flags.includes('--help') || flags.includes('-h'), mayBePreApproved);
    print('stdout', wantsJson ? JSON.stringify(json ?? {}, null, 2) : text);
    return exitCode;
  } catch (thrown) {
    const { message, exitCode } = explain(thrown);
    if (wantsJson) print('stdout', JSON.stringify({ error: message }));
    print('stderr', `ring: ${message}`);
    return exitCode;
  }
}

async function dispatch(argv: string[], wantsHelp: boolean, mayBePreApproved: boolean): Promise<Result> {
  const resolved = await resolveCommand(argv);
  if (!resolved || wantsHelp || 'subcommands' in resolved.command) return (await import('./help.js')).help(argv, resolved);
  const { words, command, args } = resolved;
  try {
    if (mayBePreApproved) return await (await import('../hooks/pre-approval.js')).runForModel(command, args, process.cwd());
    return await command.run(args, process.cwd());
  } catch (error) {
    if (error instanceof UsageError) throw new InputError(`${error.message}\nUsage: ring ${words.join(' ')} ${command.usage}`.trimEnd());
    throw error;
  }
}

function explain(error: unknown): RingError {
  if (error instanceof RingError) return error;
  const missingPackage = /Cannot find (?:package|module) '((?:@[\w.-]+\/)?\w[\w.-]*)['/]/.exec(messageOf(error))?.[1];
  if (missingPackage) return new InputError(`The package ${missingPackage} is not installed. Run \`ring doctor --install\`.`);
  if (/^E[A-Z]+$/.test(codeOf(error) ?? '')) return new InputError(messageOf(error));
  return new InputError(`This is a bug in Ring, not in your input.\n${error instanceof Error ? error.stack : String(error)}`);
}

function print(name: 'stdout' | 'stderr', text: string): void {
  const bytes = Buffer.from(text === '' || text.endsWith('\n') ? text : `${text}\n`);
  const rest = bytes.subarray(writeDirectly(name === 'stdout' ? 1 : 2, bytes));
  // A reader such as `head` may close the pipe early.
  if (rest.length > 0) process[name].on('error', () => undefined).write(rest);
}

/** Making the stream takes longer than a short command's work. A Windows console needs it for UTF-8. Returns the bytes written. */
function writeDirectly(descriptor: number, bytes: Buffer): number {
  try {
    return process.platform === 'win32' ? 0 : fs.writeSync(descriptor, bytes);
  } catch {
    return 0;
  }
}
