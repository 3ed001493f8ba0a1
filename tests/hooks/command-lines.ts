// Command lines for every command that `ring` has, made from its usage text, so a new command is covered as it lands.
import fc from 'fast-check';
import type { Command } from '../../scripts/shared/command.js';
import { foldersWith, importFrom } from '../../scripts/shared/commands.js';

export async function everyCommand(): Promise<{ name: string; usage: string }[]> {
  const leaves = (name: string, command: Command) =>
    'subcommands' in command
      ? Object.entries(command.subcommands).flatMap(([word, inner]) => leaves(`${name} ${word}`, inner))
      : [{ name, usage: command.usage }];
  const load = async (name: string) => leaves(name, (await importFrom<{ command: Command }>(name, 'command')).command);
  return (await Promise.all(foldersWith('command').map(load))).flat();
}

/** `fitting` has values that suit a placeholder such as FILE. Any of `hostile` may take a value's place. */
export function linesFor(name: string, usage: string, fitting: Record<string, string[]>, hostile: string[]): fc.Arbitrary<string> {
  const valueFor = (placeholder: string) => {
    const suitable = /^[a-z]/.test(placeholder) ? placeholder.split('|') : (fitting[/^[A-Z]+/.exec(placeholder)?.[0] ?? ''] ?? ['word']);
    return fc.oneof(...[suitable, hostile].filter(({ length }) => length > 0).map((values) => fc.constantFrom(...values)));
  };
  const parts = [...usage.matchAll(/(\[|\| )?(?:(--[a-z-]+)(?: (\w[\w|-]*))?|(\w[\w|-]*))/g)].map(
    ([, optional, flag, value, positional]) => {
      const part = flag ? (value ? valueFor(value).map((text) => `${flag} ${text}`) : fc.constant(flag)) : valueFor(positional);
      return optional ? fc.oneof({ weight: 2, arbitrary: fc.constant('') }, part) : part;
    },
  );
  return fc.tuple(...parts).map((words) => ['ring', name, ...words].filter(Boolean).join(' '));
}
