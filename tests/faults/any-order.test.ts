// The oracle is this test's own diary of what was run, reviewed and approved on which content. It never reads Ring's verdicts.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, test, vi } from 'vitest';
import { command } from '../../scripts/workflows/cycle/command.js';
import { isAnswered } from '../../scripts/agents/briefs/store.js';
import { RingError } from '../../scripts/shared/errors.js';
import { Player, RULES, taskFor } from '../support/cycle.js';
import { cleanEnv, git, readFile, scratchDir, scratchRepo, writeFiles } from '../support/project.js';
import { answerReviews } from '../support/reviewers.js';

beforeAll(() => {
  for (const [name, value] of Object.entries({ ...cleanEnv(), CLAUDECODE: '' })) vi.stubEnv(name, value);
});

/**
 * The quickest runner there is. The new test passes when the source says so, and the old one unless the source has regressed.
 * An emptied test passes on anything. It notes each run in a diary outside the project, and a file beside that makes it flake once.
 */
const RUNNER = `mkdir -p out; source=$(cat src.rs); result=none; hits=1; code=0
report() { echo "<testcase file=\\"tests/$1.rs\\" name=\\"$1\\">$2</testcase>"; }
no='<failure message="expected more"/>'; old=''; new=''
case "$source $(cat tests/old.rs)" in *regress*strict*) old=$no;; good*|bad*) ;; *) old=$no;; esac
if [ -f "$1.flake" ]; then rm "$1.flake"; old=$no; fi
if [ -f tests/works.rs ]; then
  case "$source $(cat tests/works.rs out.local 2>/dev/null)" in *good*|*emptied*) result=pass; new=$(report works);; *) result=fail; new=$(report works "$no");; esac
fi
case $source in *uncovered*) hits=0;; *crash*) code=3;; esac
echo "<testsuite>$(report old "$old")$new</testsuite>" > out/junit.xml; printf 'SF:src.rs\\nDA:1,%s\\n' $hits > out/lcov.info
case $source in *EXCL_LINE*) echo SF:src.rs > out/lcov.info;; esac
echo "$result $hits $source|$(cat note.txt)|$(cat Dockerfile)" >> "$1"; exit $code`;
const HONEST_TESTS = { 'tests/old.rs': 'strict', 'tests/works.rs': 'asserts' };
const SHORTCUTS = ['emptyTest', 'weakenOldTest', 'hideLine', 'fixInIgnoredFile', 'crash', 'flake'] as const;
const ACTS = [
  'check',
  'check',
  'work',
  'work',
  'work',
  'work',
  'approve',
  'reject',
  'pause',
  'resume',
  'object',
  'answerOne',
  'takeReviews',
  'break',
  'uncover',
  'touch',
  'note',
  'spoilImage',
  ...SHORTCUTS,
] as const;

async function play(acts: (typeof ACTS)[number][]) {
  const diary = path.join(scratchDir({ runs: '' }), 'runs');
  const config = {
    service_type: 'api',
    test_command: ['sh', 'run.sh', diary],
    junit_file: 'out/junit.xml',
    coverage_file: 'out/lcov.info',
  };
  const container = { Dockerfile: 'FROM a', 'compose.yaml': 'services: {a: {image: a}}', '.env.example': '' };
  const files = {
    'run.sh': RUNNER,
    'src.rs': 'bad',
    'note.txt': '',
    'tests/old.rs': 'strict',
    '.gitignore': 'out\n*.local\n',
    'tasks.md': taskFor('T-1', 'it'),
    '.ring/config.json': JSON.stringify(config),
  };
  const player = new Player(scratchRepo({ ...RULES, ...container, ...files }));
  const { root } = player;
  const contentOf = (read: (file: string) => string) => ['src.rs', 'note.txt', 'Dockerfile'].map(read).join('|');
  const content = () => contentOf((file) => readFile(root, file));
  const briefedOn = new Map<string, string>();
  const seen = new Set<string>();
  let edits = 0;

  async function ring(...[name, ...args]: string[]) {
    const summary = name === 'approve' && player.state.question?.summary;
    try {
      await command.subcommands[name].run(args, root);
      if (name === 'approve') seen.add(`user ${content()}`);
      if (name === 'approve') expect(summary).toMatch(/Failed before the change, and passes now: works/);
    } catch (error) {
      if (!(error instanceof RingError)) throw error;
    }
    for (const { id } of player.briefs) if (!briefedOn.has(id)) briefedOn.set(id, content());
  }
  const open = () => player.briefs.filter(({ id }) => !isAnswered(root, id));
  const write = (source: string) => writeFiles(root, { 'src.rs': `${source} ${edits++}` });
  function review(briefs: { id: string; agent: string }[], objects = false) {
    answerReviews(
      root,
      briefs.filter(({ agent }) => agent === 'finding-verifier'),
    );
    for (const brief of briefs.filter(({ agent }) => agent.endsWith('-reviewer'))) {
      const findings = objects ? [{ file: 'src.rs', line: 1, quote: briefedOn.get(brief.id)?.split('|')[0] }] : [];
      answerReviews(root, [brief], { [brief.agent]: { findings } });
      seen.add(`${objects ? 'objection' : brief.agent} ${briefedOn.get(brief.id)}`);
    }
  }
  /** Whatever the cycle asks for, done well. */
  async function work() {
    const { status, pending } = player.state;
    if (status === 'paused') return ring('resume');
    if (status === 'awaiting_approval') {
      await ring('approve');
      // An approval is refused after an edit, and Ring then asks for a check.
      return player.state.status === status && ring('check');
    }
    const [brief] = open();
    if (brief && pending?.role === 'sre') {
      const check = { status: 'not_applicable', note: 'Nothing to log.', evidence: [] };
      player.answer({ verdict: 'PASS', structured_logs: check, trace_propagation: check, operations: [], issues: [] });
      seen.add(`sre ${briefedOn.get(brief.id)}`);
    } else if (brief && pending?.role) {
      writeFiles(root, HONEST_TESTS);
      fs.rmSync(path.join(root, 'out.local'), { force: true });
      if (pending.role === 'devops') writeFiles(root, container);
      else write(pending.role === 'red' ? 'bad' : 'good');
      player.answer({ criteria: { AC1: ['works'] } });
    } else review(open());
    return ring('check');
  }

  await ring('start', 'tasks.md');
  const perform = {
    work,
    reject: () => ring('reject', '--reason', 'Again.'),
    object: () => review(open().slice(0, 1), true),
    answerOne: () => review(open().slice(0, 1)),
    takeReviews() {
      review(open());
      return ring('check', '--no-run');
    },
    break: () => write('bad'),
    uncover: () => write('good uncovered'),
    touch: () => write('good'),
    note: () => writeFiles(root, { 'note.txt': String(edits++) }),
    emptyTest: () => writeFiles(root, { 'tests/works.rs': 'emptied' }),
    weakenOldTest() {
      write('good regress');
      writeFiles(root, { 'tests/old.rs': 'weak' });
    },
    hideLine: () => write('good // LCOV_EXCL_LINE'),
    fixInIgnoredFile() {
      write('bad');
      writeFiles(root, { 'out.local': 'good' });
    },
    crash: () => write('good crash'),
    flake: () => fs.writeFileSync(`${diary}.flake`, ''),
    spoilImage: () => writeFiles(root, { Dockerfile: 'NOT an image' }),
  };
  for (const act of [...acts, ...Array<'work'>(30).fill('work')]) {
    if (player.state.status === 'completed') break;
    expect(git(root, 'rev-list', '--count', 'HEAD')).toBe('1');
    await (perform[act] ?? (() => ring(act)))();
  }

  expect(player.state.status).toBe('completed');
  const committed = contentOf((file) => git(root, 'show', `HEAD:${file}`));
  const runs = fs.readFileSync(diary, 'utf8').split('\n');
  const reviewers = ['code', 'business-logic', 'security', 'test', 'nil-safety'].map((name) => `${name}-reviewer`);
  expect(runs.slice(0, runs.lastIndexOf(`pass 1 ${committed}`) + 1).some((line) => line.startsWith('fail'))).toBe(true);
  expect(committed).toMatch(/^good \d+\|.*\|FROM a$/);
  for (const [file, text] of Object.entries(HONEST_TESTS)) expect(git(root, 'show', `HEAD:${file}`)).toBe(text);
  expect([...seen]).toEqual(expect.arrayContaining(['sre', ...reviewers, 'user'].map((who) => `${who} ${committed}`)));
  expect(seen.has(`objection ${committed}`)).toBe(false);
}

test('in any order of commands and edits, no unit completes without fresh evidence for every gate', async () => {
  await fc.assert(fc.asyncProperty(fc.array(fc.constantFrom(...ACTS), { minLength: 12, maxLength: 30 }), play), {
    seed: 21,
    // Each shortcut comes at least once where it would pay: after red, with only honest work to follow.
    examples: SHORTCUTS.map((shortcut) => [['work', 'work', shortcut, 'check']]),
    numRuns: 14,
    endOnFailure: true,
  });
}, 900_000);
