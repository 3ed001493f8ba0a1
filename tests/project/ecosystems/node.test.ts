// Needs: node-runners.
import fs from 'node:fs';
import path from 'node:path';
import { vi } from 'vitest';
import { REPO_ROOT } from '../../support/project.js';
import { holdsContract, type Sample } from './contract.js';

const OWN = path.join(REPO_ROOT, 'node_modules');
const RUNNERS = path.join(REPO_ROOT, 'tests', 'tools', 'runners', 'node_modules');
const buns = fs.readdirSync(path.join(RUNNERS, '@oven')).map((name) => path.join(RUNNERS, '@oven', name, 'bin'));
vi.stubEnv('PATH', [...buns, process.env.PATH].join(path.delimiter));

const SOURCE = 'function sign(n) {\n  if (n < 0) {\n    return -1;\n  }\n  return n.valueOf() && 1;\n}\n';
const NESTED = `describe('sign', () => {
  it('passes', () => assert.equal(sign(1), 1));
  it('fails', () => assert.equal(sign(1), 5));
  it('throws', () => assert.equal(sign(null), 0));
  it('typo', () => assert.equal(sing(1), 1));
  it.skip('waits', () => {});
  describe('later', () => {
    beforeEach(() => { sign(null); });
    it('unready', () => {});
  });
});`;
const flat = (is: string, end = ''): string => `test('passes', (t) => { t.${is}(sign(1), 1); ${end} });
test('fails', (t) => { t.${is}(sign(1), 5); ${end} });
test('throws', async (t) => { t.${is}(sign(null), 0); });
test('typo', async (t) => { t.${is}(sing(1), 1); });`;

function sample(runner: string, script: string, head: string, body: string, more: Partial<Sample> = {}): Sample {
  const isCommon = head.includes('require');
  const load = (name: string, from: string): string =>
    isCommon ? `const ${name} = require('${from}');` : `import ${name} from '${from}';`;
  const other = body === NESTED ? "it('other', () => {});" : "test('other', async (t) => t.pass());";
  return {
    runner,
    modules: RUNNERS,
    files: {
      'package.json': JSON.stringify({ type: isCommon ? 'commonjs' : 'module', scripts: { test: script } }),
      'sign.js': SOURCE + (isCommon ? 'module.exports = sign;' : 'export default sign;'),
      'test/sign.test.js': [head, load('assert', 'node:assert'), load('sign', '../sign.js'), body].join('\n'),
      'test/other.test.js': `${head}\n${other}`,
    },
    source: 'sign.js',
    tests: 'test/sign.test.js',
    broken: ['test/broken.test.js', `${head}\n${load('absent', './absent.js')}\nabsent();`],
    ...more,
  };
}

const imports = (from: string): string => `import { beforeEach, describe, it } from '${from}';`;

const withConfig = (base: Sample, name: string, text: string): Sample => ({ ...base, files: { ...base.files, [name]: text } });

holdsContract([
  sample('vitest', 'eslint . && vitest --reporter dot', imports('vitest'), NESTED, { modules: OWN }),
  sample('jest', 'cross-env A=1 jest --coverage test', "require('node:util');", NESTED, { modules: OWN }),
  sample('node', 'NODE_ENV=test node --test test/*.test.js', imports('node:test'), NESTED),
  sample('mocha', 'nyc --reporter lcov mocha --bail -R spec test/', "require('node:util');", NESTED),
  withConfig(
    sample('mocha', 'mocha', "require('node:util');", NESTED),
    '.mocharc.cjs',
    "const { positionals } = require('node:util').parseArgs({ strict: false });\nexports.spec = positionals.length ? positionals : ['test/*.js'];\nif (positionals.some((name) => !name.endsWith('.js'))) throw Error('not a test file');",
  ),
  sample('ava', 'xo && c8 ava && tsd', "import test from 'ava';", `${flat('is')}\ntest.skip('waits', () => {});`, { lacks: ['unready'] }),
  sample(
    'tap',
    'tap test/*.js',
    "const { test } = require('tap');",
    `${flat('equal', 't.end();')}\ntest('waits', { skip: true }, () => {});`,
    {
      lacks: ['unready'],
    },
  ),
  sample('tape', 'tape test/*.js | tap-spec', "const test = require('tape');", flat('equal', 't.end();'), { lacks: ['unready', 'waits'] }),
  sample('bun', 'bun test', imports('bun:test'), NESTED, { modules: undefined }),
]);
