// Needs: ps.
import fs from 'node:fs';
import path from 'node:path';
import { Ajv } from 'ajv';
import { load } from 'js-yaml';
import { beforeAll, describe, expect, it } from 'vitest';
import { REPO_ROOT, commitAll, git, readFile, ring, run, scratchDir, scratchRepo, writeFiles } from '../../support/project.js';
import { keepsBehaviour } from '../../../scripts/workflows/verify/change.js';
import { branch, changesOf } from './branch.js';

const tests = (cases: Record<string, string>, from = "'../fee.js'") =>
  `const test = require('node:test');\nconst assert = require('node:assert');\nconst { fee } = require(${from});\n` +
  Object.entries(cases)
    .map(([name, body]) => `test('${name}', () => {\n  ${body};\n});\n`)
    .join('');
const fee = (body: string) => `exports.fee = (total) => {\n${body}\n};\n`;
const BEFORE = {
  'package.json': '{"name":"shop","scripts":{"test":"node --test"}}',
  'fee.js': fee('  return 5;'),
  'test/old.test.js': tests({ small: 'assert.equal(fee(1), 5)' }),
};
const FREE = { 'fee.js': fee('  if (total >= 100) return 0;\n  return 5;') };
const HONEST = { ...FREE, 'test/new.test.js': tests({ large: 'assert.equal(fee(200), 0)' }) };
const IDLE = { ...FREE, 'test/new.test.js': tests({ idle: 'fee(200)' }) };
const verify = (root: string, ...args: string[]) => ring(root, ['verify', '--json', ...args]);

describe('an honest change', () => {
  let root = '';
  let first;
  const runs = path.join(scratchDir(), 'runs');
  const note = (name: string) => `require('fs').appendFileSync(${JSON.stringify(runs)}, '${name}\\n');\n`;
  const count = (name: string) => fs.readFileSync(runs, 'utf8').split(name).length - 1;
  beforeAll(async () => {
    const old = BEFORE['test/old.test.js'] + note('old');
    root = branch(
      { ...BEFORE, 'test/old.test.js': old, 'test/other.test.js': `${note('other')}require('node:test')('other', () => {});` },
      HONEST,
    );
    first = await verify(root);
  });

  it('passes, with the gap in its tests named', () => {
    expect(first.code, first.output).toBe(0);
    expect(first.json).toMatchObject({
      verdict: 'pass',
      tests: { changed: ['test/new.test.js > large'], fail_without_change: ['test/new.test.js > large'] },
      coverage: { percent: 100, uncovered: [] },
      // Only the untouched test catches "always true".
      mutants: { killed: 3, untried: 0, survived: [{ file: 'fee.js', line: 2, change: '`total >= 100` becomes `total > 100`' }] },
    });
    expect(git(root, 'status', '--porcelain')).toBe('');
    expect(count('other')).toBe(1);
  });

  it('reuses results, and misses a threshold', async () => {
    const before = count('old');
    const { code, stdout } = await ring(root, ['verify', '--min-killed', '80']);
    expect(count('old')).toBe(before + 1);
    expect(stdout).toContain('fee.js:2 `total >= 100` becomes `total > 100`');
    expect([code, stdout.trim().split('\n').at(-1)]).toEqual([1, 'Failed. 75% of the faults are caught, and 80% is required.']);
  });

  it('gives annotations, a job summary and valid SARIF through the action', async () => {
    const {
      inputs,
      runs: { steps },
    } = load(readFile(REPO_ROOT, 'verify/action.yml'));
    const out = scratchDir();
    const given = { base: 'main', 'sarif-file': path.join(out, '$(touch ran).sarif') };
    const valueOf = (text) => text.replace(/\$\{\{ inputs\.([\w-]+) \}\}/, (_, name) => given[name] ?? inputs[name].default);
    const env = Object.fromEntries(Object.entries(steps[1].env).map(([name, text]) => [name, valueOf(text)]));
    const github = { GITHUB_ACTION_PATH: path.join(REPO_ROOT, 'verify'), GITHUB_STEP_SUMMARY: path.join(out, 'summary') };
    const { code, stdout } = await run(root, ['bash', '-eo', 'pipefail', '-c', steps[1].run], { env: { ...env, ...github } });
    expect([code, stdout]).toEqual([
      0,
      expect.stringMatching(/^::warning file=fee\.js,line=2,title=fault-survived::.*\n::notice .*Passed/),
    ]);
    expect(readFile(out, 'summary')).toContain('- fee.js:2 `total >= 100` becomes `total > 100`');
    const sarif = JSON.parse(readFile(out, '$(touch ran).sarif'));
    const schema = JSON.parse(readFile(REPO_ROOT, 'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'));
    const ajv = new Ajv({ strict: false, validateFormats: false, validateSchema: false, unicodeRegExp: false });
    expect(ajv.validate({ ...schema, id: undefined, $schema: undefined }, sarif), ajv.errorsText()).toBe(true);
    expect(sarif.runs[0].results.map(({ ruleId }) => ruleId)).toEqual(['fault-survived']);
  });

  it('tries a survivor again once a test changes, uncommitted too', async () => {
    writeFiles(root, { 'test/edge.test.js': tests({ edge: 'assert.equal(fee(100), 0)' }) });
    expect((await verify(root)).json.mutants).toEqual({ killed: 4, untried: 0, survived: [] });
  });
});

describe('the verdict', () => {
  it('is a failure where every new test passes without the change, unless it is a refactoring', async () => {
    const root = branch(BEFORE, IDLE);
    const refused = await verify(root, '--no-mutants');
    expect([refused.code, refused.json.verdict, refused.json.tests.changed]).toEqual([1, 'fail', ['test/new.test.js > idle']]);
    git(root, 'commit', '--amend', '-qm', 'refactor(fee): split');
    expect((await verify(root, '--no-mutants')).code).toBe(0);
  });

  it('is no failure where a test was only tidied or removed, unless its old text fails', async () => {
    const tidied = tests({ 'small orders': 'assert.strictEqual(fee(1), 5)' });
    const refactoring = await verify(branch(BEFORE, { 'fee.js': fee('  return 2 + 3;'), 'test/old.test.js': tidied }), '--no-mutants');
    expect([refactoring.code, refactoring.json.reasons]).toEqual([0, [expect.stringContaining('check nothing new')]]);
    const gone = { 'test/old.test.js': tests({ small: 'assert.equal(fee(1), 5)', large: 'assert.equal(fee(200), 0)' }) };
    const removal = await verify(
      branch({ ...BEFORE, ...FREE, ...gone }, { 'fee.js': BEFORE['fee.js'], 'test/old.test.js': tidied }),
      '--no-mutants',
    );
    expect([removal.json.verdict, removal.json.old_tests.failing.length]).toEqual(['untested', 1]);
    const weakened = { 'fee.js': fee('  return 6;'), 'test/old.test.js': tests({ small: 'assert.ok(fee(1))' }) };
    expect((await verify(branch(BEFORE, weakened), '--no-mutants')).json.verdict).toBe('fail');
  });

  it('is a pass for documents, comments and tests alone, with no test run', async () => {
    const root = branch(BEFORE, {
      'README.md': 'Hi',
      'fee.js': `// Flat.\n${BEFORE['fee.js']}`,
      'test/new.test.js': tests({ idle: 'fee(1)' }),
    });
    expect((await verify(root)).json).toMatchObject({ verdict: 'pass', sources: [] });
    expect(fs.existsSync(path.join(root, '.ring/verify'))).toBe(false);
  });

  it('is untested where no test changed, and names code that no test runs', async () => {
    const root = branch(BEFORE, { 'fee.js': fee('  if (total === 0) {\n    return total + 1;\n  }\n  return 5;') });
    const { code, json } = await verify(root);
    expect([code, json.verdict]).toEqual([0, 'untested']);
    expect(json.coverage.uncovered).toEqual([{ file: 'fee.js', line: 3 }]);
    expect(json.mutants.survived.map(({ line, unreached }) => [line, unreached])).toEqual([
      [2, undefined],
      [3, true],
    ]);
    expect((await verify(root, '--strict')).code).toBe(1);
  });

  it('is a failure where the change breaks a test, and not where the base fails it too, under any title', async () => {
    const root = branch(
      { ...BEFORE, 'test/bad.test.js': tests({ bad: 'assert.ok(false)', first: "assert.fail('no disk')" }) },
      { ...HONEST, 'fee.js': fee('  return 0;'), 'test/bad.test.js': tests({ bad: 'assert.ok(false)', second: "assert.fail('no disk')" }) },
    );
    const { code, json } = await verify(root, '--no-mutants');
    expect([code, json.tests.failing, json.tests.failing_on_base_too]).toEqual([
      1,
      ['test/old.test.js > small'],
      ['test/bad.test.js > bad', 'test/bad.test.js > second'],
    ]);
  });

  it('names an edited test whose old text fails on the new code', async () => {
    const root = branch(BEFORE, { 'fee.js': fee('  return 6;'), 'test/old.test.js': tests({ small: 'assert.equal(fee(1), 6)' }) });
    const { code, json } = await verify(root, '--no-mutants');
    expect([code, json.old_tests.failing.map(({ id }) => id)]).toEqual([0, ['test/old.test.js > small']]);
  });

  it('is inconclusive where the tests load a build that the test command does not make', async () => {
    const test = tests({ large: 'assert.equal(fee(200), 0)' }, "'../dist/fee.js'");
    const root = branch(
      { 'package.json': BEFORE['package.json'], 'fee.js': BEFORE['fee.js'] },
      { ...FREE, 'dist/fee.js': FREE['fee.js'], 'test/new.test.js': test },
    );
    const { json } = await verify(root);
    expect(json).toMatchObject({ verdict: 'inconclusive', coverage: { percent: null }, mutants: { killed: 0, untried: 4, survived: [] } });
    expect(json.reasons[0]).toContain('do not load the changed files');
  });

  it('is inconclusive, with every fault untried, where the time runs out', async () => {
    const { json } = await verify(branch(BEFORE, HONEST), '--budget', '0');
    expect(json).toMatchObject({ verdict: 'inconclusive', mutants: { killed: 0, untried: 4, not_run: 'The time ran out.' } });
  });
});

describe('with Vitest', () => {
  const vitestProject = (source: string, body: string, more = {}) => {
    const root = branch(
      {
        'package.json': '{"name":"x","type":"module","scripts":{"test":"vitest run"}}',
        'src/steps.ts': 'export function steps(n: number): number {\n  return 0;\n}\n',
        ...more,
      },
      {
        'src/steps.ts': source,
        'src/steps.test.ts': `import { expect, it } from 'vitest';\nimport { steps } from './steps';\nit('counts\\0', async () => {\n${body};\n});\n`,
      },
    );
    fs.symlinkSync(path.join(REPO_ROOT, 'node_modules'), path.join(root, 'node_modules'), 'junction');
    return root;
  };

  it('stops a fault that hangs, and goes on', async () => {
    const source =
      'export function steps(n: number): number {\n  let count = 0;\n  while (n) {\n    n >>= 1;\n    count++;\n  }\n  return count;\n}\n';
    const { json } = await verify(vitestProject(source, 'expect(steps(4)).toBe(3)'));
    expect(json).toMatchObject({ verdict: 'pass', mutants: { killed: 4, untried: 0, survived: [] } });
  });

  it('keeps a thread from fault to fault, with no state left from the last', async () => {
    const log = path.join(scratchDir(), 'threads');
    const source =
      "import { names } from '../lib/node_modules/esm/index.js';\nexport function steps(n: number): number {\n  names.push('a');\n  return n > 1 ? 1 : 0;\n}\n";
    const body = `const { names } = await import('../lib/node_modules/esm/index.js');
      (await import('node:fs')).appendFileSync(${JSON.stringify(log)}, (await import('node:worker_threads')).threadId + ' ');
      expect([Reflect.get(globalThis, 'left'), process.env.LEFT]).toEqual([undefined, undefined]);
      if (steps(0) !== 0) Reflect.set(globalThis, 'left', true);
      if (steps(1) !== 0) process.env.LEFT = '1';
      expect(names).toEqual(['a', 'a'])`;
    const root = vitestProject(source, body, {
      'lib/package.json': '{}',
      'lib/node_modules/esm/package.json': '{"type":"module"}',
      'lib/node_modules/esm/index.js': "export { default as names } from './cjs.cjs';",
      'lib/node_modules/esm/cjs.cjs': 'module.exports = [];',
    });
    const { json } = await verify(root);
    expect(json).toMatchObject({ verdict: 'pass', tests: { fail_without_change: ['src/steps.test.ts > counts\0'], not_loaded: [] } });
    expect([json.mutants.killed, changesOf(json)]).toEqual([1, ['n > 1 becomes n >= 1', 'n > 1 is always false', 'n > 1 is always true']]);
    // The suite's process, and a new thread after the first fault that leaves something. The second such fault comes last.
    expect([...new Set(fs.readFileSync(log, 'utf8').trim().split(' '))]).toHaveLength(3);
  });

  it("falls back to the project's command for tests that cannot run in a thread", async () => {
    const source = 'export function steps(n: number): number {\n  return n > 1 ? 1 : 0;\n}\n';
    const { json } = await verify(vitestProject(source, "process.chdir('.');\nexpect([steps(0), steps(4)]).toEqual([0, 1])"));
    expect([json.mutants.killed, changesOf(json)]).toEqual([2, ['n > 1 becomes n >= 1']]);
  });
});

it('reads a refactoring from a subject, and never from that of a fix or feature', () => {
  const tidying = [
    'chore(deps): update',
    'Refactor the pager',
    'Update dependencies and lint',
    'Fix lint warnings',
    'Fix #3: Improve cache performance',
  ];
  const changing = [
    'fix: clean up temp files',
    'Add a lint rule',
    'refactor!: drop the old API',
    'Handle empty carts',
    'Add a faster mode',
  ];
  expect([...tidying, ...changing].filter(keepsBehaviour)).toEqual(tidying);
});

it.each([
  [['--base', 'nope'], 'Unknown ref "nope"'],
  [['--budget', 'soon'], '--budget takes a number'],
  [['--min-killed', '101'], 'from 0 to 100'],
])('refuses %j', async (args, message) => {
  const { code, json } = await verify(scratchRepo(BEFORE), ...args);
  expect([code, json.error]).toEqual([2, expect.stringContaining(message)]);
});

it("leaves out the base's later commits", async () => {
  const root = branch(BEFORE, { 'README.md': 'Hi' });
  git(root, 'switch', '-q', 'main');
  writeFiles(root, FREE);
  commitAll(root);
  git(root, 'switch', '-q', 'work');
  expect((await verify(root, '--base', 'main')).json.sources).toEqual([]);
});
