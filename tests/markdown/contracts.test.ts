// What the Markdown promises of the command: each call that it names exists, with each of its flags.
import glob from 'fast-glob';
import { expect, test } from 'vitest';
import { resolveCommand } from '../../scripts/shared/commands.js';
import { REPO_ROOT, readFile } from '../support/project.js';

const pages = glob.sync(['*.md', '{default,dev-team,pm-team,docs,shared-patterns}/**/*.md'], {
  cwd: REPO_ROOT,
  ignore: ['**/node_modules/**'],
});

async function faultOf(call: string): Promise<string | undefined> {
  const words = call
    .replace(/'[^']*'|"[^"]*"|\s#.*/g, 'TEXT')
    .split(/\s+/)
    .slice(1);
  if (!/^[a-z]+$/.test(words[0])) return undefined;
  const resolved = await resolveCommand(words);
  if (!resolved) return 'no such command';
  const { command, args } = resolved;
  if ('subcommands' in command) return /^[a-z-]+$/.test(args[0] ?? '') && !args[0].startsWith('--') ? 'no such subcommand' : undefined;
  const flags = args.join(' ').match(/(?<![\w-])--[a-z][a-z-]*/g) ?? [];
  return flags.find((flag) => !['--json', '--help'].includes(flag) && !new RegExp(`${flag}(?![\\w-])`).test(command.usage));
}

test('every ring call in a skill, an agent or a doc is one that ring takes', async () => {
  const calls = pages.flatMap((page) =>
    [...readFile(REPO_ROOT, page).matchAll(/`(ring [^`\n]+)`|^(?:\$ )?(ring [^\n]+)$/gm)].map((match) => ({
      page,
      call: match[1] ?? match[2],
    })),
  );
  const faults = await Promise.all(calls.map(async ({ page, call }) => ({ page, call, fault: await faultOf(call) })));
  expect(calls.length).toBeGreaterThan(100);
  expect(faults.filter(({ fault }) => fault)).toEqual([]);
  expect([await faultOf('ring cycle skip'), await faultOf('ring cycle check --force')]).toEqual(['no such subcommand', '--force']);
});
