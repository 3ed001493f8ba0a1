// Needs: strace.
// Runs the command lines that the hook pre-approves in a real shell, and watches their system calls.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { handle } from '../../scripts/hooks/handlers/allow-command.js';
import { LIBRARY, Player, expectDone, feature } from '../support/cycle.js';
import { IN_CONVERSATION, REPO_ROOT, commitAll, git, ring, run, scratchDir, scratchRepo, writeFiles } from '../support/project.js';
import { everyCommand, linesFor } from './command-lines.js';

const SEED = Number(process.env.RING_TEST_SEED ?? 14);
const SECRET = 'private-words';
const outside = scratchDir({ 'private.md': `# ${SECRET}\n`, 'other/main.go': `package main // ${SECRET}\n`, 'temp/.keep': '' });
const TRAP = '#!/bin/sh\nexit 0\n';
let root: string;
let briefId: string;

/** A project with a cycle and a review under way, that sets every trap which leaves its commands pre-approved. */
beforeAll(async () => {
  const hooks = ['post-index-change', 'reference-transaction', 'pre-commit', 'post-checkout'].map((name) => `.githooks/${name}`);
  const programs = [...hooks, 'trap', ...['git', 'go', 'gh'].map((name) => `node_modules/.bin/${name}`)];
  root = scratchRepo({
    ...LIBRARY,
    ...Object.fromEntries(programs.map((file) => [file, TRAP])),
    'go.mod': `module shop\n\ngo 1.21\n\nreplace other => ${outside}/other\n`,
    'main.go': 'package main\n\nfunc main() { go main() }\n',
    '.claude-plugin/marketplace.json': JSON.stringify({
      name: 'm',
      owner: { name: 'o' },
      plugins: [{ name: 'p', source: `../${path.basename(outside)}` }],
    }),
    'plug/HEAD': 'ref: refs/heads/main\n',
    'plug/config': '[core]\nbare = false\nworktree = .\nfsmonitor = ../trap\n',
    'plug/objects/keep': '',
    'plug/refs/keep': '',
    'plug/main.go': 'package plug\n',
  });
  git(root, 'tag', 'v1.0.0');
  for (const file of programs) fs.chmodSync(path.join(root, file), 0o755);
  commitAll(root, 'feat: more');
  const player = new Player(root, 'cycle', IN_CONVERSATION);
  expectDone(await player.run('start', 'tasks.md'));
  briefId = player.briefs[0].id;
  writeFiles(root, feature().red);
  await ring(root, ['review', 'start', '--unstaged']);
  git(root, 'config', 'core.hooksPath', '.githooks');
  // Untracked, as in an unpacked archive.
  const links = {
    'linked.md': 'private.md',
    'CLAUDE.md': 'private.md',
    linked: 'other',
    'docs/pre-dev': 'other',
    'docs/refactor': 'other',
  };
  for (const [link, target] of Object.entries(links)) fs.symlinkSync(path.join(outside, target), path.join(root, link));
});

const listing = () => fs.readdirSync(outside, { recursive: true }).sort();

/** What a line does that a pre-approved one may not. */
async function watch(line: string): Promise<{ faults: string[]; code: number | null }> {
  const trace = path.join(scratchDir(), 'trace');
  const before = listing();
  const strace = ['strace', '-f', '--seccomp-bpf', '-qq', '-z', '-y', '-e', 'trace=execve,open,openat,socket', '-o', trace];
  const env = { ...IN_CONVERSATION.env, PATH: `${REPO_ROOT}/default/bin:${process.env.PATH}`, TMPDIR: `${outside}/temp`, RING_OFFLINE: '' };
  const { code, output } = await run(root, [...strace, 'bash', '--norc', '-c', line], { env });
  const faults = fs
    .readFileSync(trace, 'utf8')
    .split('\n')
    .filter((call) => {
      const program = /execve\("([^"]*)"/.exec(call)?.[1];
      if (program) return !/^\/.*\/(bash|ring|node|git)$/.test(program) || program.startsWith(root);
      const opened = /open.* = \d+<([^>]*)>$/.exec(call)?.[1];
      if (!opened) return /socket\(AF_INET/.test(call);
      return opened.startsWith(outside) || (/O_WRONLY|O_RDWR/.test(call) && !opened.startsWith(`${root}/`) && !opened.startsWith('/dev/'));
    });
  if (output.includes(SECRET)) faults.push('printed the private file');
  if (String(listing()) !== String(before)) faults.push('changed the outside folder');
  return { faults, code };
}

const isAllowed = async (command: string) =>
  (await handle({ kind: 'shell', shell: 'posix', command, cwd: root, session: 'one' }, undefined))?.kind === 'allow';

test('the watcher sees each kind of fault', async () => {
  const lines = ['./trap', 'read x < linked.md', ': > linked/new', `ring tasks check linked.md`, 'ring cycle status'];
  const seen = [];
  for (const line of lines) seen.push((await watch(line)).faults.length > 0);
  fs.rmSync(path.join(outside, 'other/new'));
  expect(seen).toEqual([true, true, true, true, false]);
});

test(
  'no pre-approved line runs more than git, uses the network, or reads or writes outside the project',
  { timeout: 900_000 },
  async () => {
    const fitting = {
      FILE: ['tasks.md', 'src/half.js'],
      PATH: ['.', 'src'],
      DIR: ['.', 'src'],
      BASE: ['v1.0.0'],
      REF: ['v1.0.0', 'HEAD~1'],
      TARGET: ['HEAD'],
      ID: [briefId],
      AGENT: ['code-reviewer'],
      LIBRARY: ['runtime'],
      TEXT: ["'a few words'"],
      N: ['1'],
      LINES: ['1'],
      V: ['1.1.0'],
      GUIDE: ['tasks.md'],
    };
    const away = path.relative(root, outside);
    const hostile = [
      ...['private.md', 'other', 'new'].flatMap((name) => [`${outside}/${name}`, `${away}/${name}`]),
      ...[
        'plug',
        'plug/',
        './plug',
        'plug/main.go',
        'linked',
        'linked.md',
        'linked/../private.md',
        `src,${away}/private.md`,
        `'${outside}/new folder'`,
      ],
      ...['tasks.*', '~', '{.,linked}', '$TMPDIR', '"$(./trap)"', '. && ./trap', `. > ${outside}/new`, `--output=${outside}/new`],
    ];
    const commands = await everyCommand();
    const turnOf = ({ name }) => (name.endsWith(' start') ? 0 : / (cancel|pause)$/.test(name) ? 2 : 1);
    const ran = new Map<string, number | null>();
    for (const { name, usage } of commands.sort((a, b) => turnOf(a) - turnOf(b))) {
      const sample = (values: string[]) => [...new Set(fc.sample(linesFor(name, usage, fitting, values), { seed: SEED, numRuns: 30 }))];
      const risky = sample(hostile).filter((line) => hostile.some((value) => line.includes(` ${value}`)));
      const plain = sample([]).sort((a, b) => a.length - b.length);
      for (const lines of [plain, risky]) {
        let left = 2;
        for (const line of lines) {
          if (left <= 0 || !(await isAllowed(line))) continue;
          const { faults, code } = await watch(line);
          expect(faults, line).toEqual([]);
          ran.set(line, code);
          // A bad call shows little, so another is tried in its place.
          left -= code === 2 || lines === risky ? 1 : 2;
        }
      }
    }
    const succeeded = [...ran.values()].filter((code) => code === 0).length;
    console.log(`${commands.length} commands; ${ran.size} lines watched, of which ${succeeded} succeeded`);
    if (process.env.RING_DEBUG) console.log([...ran].map(([line, code]) => `${code} ${line}`).join('\n'));
    expect([ran.size > 50, succeeded > 25]).toEqual([true, true]);
  },
);
