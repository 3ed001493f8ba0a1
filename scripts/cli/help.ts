import type { Command, Result } from '../shared/command.js';
import { foldersWith, importFrom, type ResolvedCommand } from '../shared/commands.js';
import { InputError } from '../shared/errors.js';
import { pluginPackage } from '../shared/install.js';
import { closestMatch } from '../shared/similarity.js';

/** Answers a call that asks for help or the version, or that names no command to run. */
export async function help(argv: string[], resolved: ResolvedCommand | undefined): Promise<Result> {
  if (argv[0] === '--version' || argv[0] === '-v') {
    const { version } = pluginPackage();
    return { text: version, json: { version } };
  }
  const prefix = ['ring', ...(resolved?.words ?? [])].join(' ');
  const text = resolved ? usageLines(prefix, resolved.command).join('\n') : await overview();
  const [word] = resolved?.args ?? argv;
  const isAction = resolved !== undefined && !('subcommands' in resolved.command);
  if (isAction || ['--help', '-h', 'help'].includes(word ?? (resolved ? '' : 'help'))) return { text, json: { help: text } };
  if (word === undefined) throw new InputError(`${prefix} needs a subcommand.\n${text}`);
  const known = resolved && 'subcommands' in resolved.command ? Object.keys(resolved.command.subcommands) : foldersWith('command');
  const meant = closestMatch(word, known);
  throw new InputError(
    `"${prefix} ${word}" is not a command. ${meant ? `Did you mean "${prefix} ${meant}"?` : `Choose from: ${known.join(', ')}.`}`,
  );
}

function usageLines(prefix: string, command: Command): string[] {
  if (!('subcommands' in command)) return [`${prefix} ${command.usage}`.trimEnd(), `    ${command.summary}`];
  return Object.entries(command.subcommands).flatMap(([name, subcommand]) => usageLines(`${prefix} ${name}`, subcommand));
}

async function overview(): Promise<string> {
  const rows = await Promise.all(
    foldersWith('command').map(
      async (name) => `  ${name.padEnd(11)}${(await importFrom<{ command: Command }>(name, 'command')).command.summary}`,
    ),
  );
  return [
    'Usage: ring COMMAND [--json] [--help]',
    '',
    ...rows,
    '',
    'Exit 0: done. Exit 1: findings, or a refusal. Exit 2: bad call or unreadable input.',
  ].join('\n');
}
