// The ways in which others take the linter up, and Ring as its first user.
import fs from 'node:fs';
import path from 'node:path';
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { lint } from '../../../scripts/index.js';
import { newClient, offlineNpmEnv } from '../../support/claude.js';
import { REPO_ROOT, readFile, run, scratchDir } from '../../support/project.js';
import { SKILL, plugin, skillBody } from './support.js';

test('Ring lints clean, with nothing suppressed', async () => {
  const { findings, summary } = await lint('.', { cwd: REPO_ROOT });
  expect(findings).toEqual([]);
  expect(summary).toMatchObject({ suppressed: 0, baselined: 0 });
  expect(Object.keys(JSON.parse(readFile(REPO_ROOT, 'ring-lint.json')))).toEqual(['$schema', 'all_docs', 'pools']);
});

test.each(['.', 'default', 'dev-team', 'pm-team'])('claude plugin validate --strict %s', async (folder) => {
  const { code, output } = await newClient().cli(['plugin', 'validate', '--strict', path.join(REPO_ROOT, folder)]);
  expect(code, output).toBe(0);
});

test("the action's steps install, annotate, write SARIF and fail, and an input is never shell code", async () => {
  const actionPath = scratchDir();
  for (const name of ['bin', 'dist', 'package.json', 'package-lock.json']) {
    fs.cpSync(path.join(REPO_ROOT, 'default', name), path.join(actionPath, 'default', name), { recursive: true });
  }
  const { inputs, runs } = load(readFile(REPO_ROOT, 'action.yml'));
  const odd = '$(touch ran) x.md';
  const given = { paths: `skills\n${odd}\n`, 'sarif-file': 'out/ring.sarif', 'max-warnings': '0' };
  const dir = plugin({ ...skillBody('[a](gone.md)'), [odd]: '' });
  const results = [];
  for (const step of runs.steps) {
    const valueOf = (expression) => expression.replace(/\$\{\{ inputs\.([\w-]+) \}\}/, (_, name) => given[name] ?? inputs[name].default);
    const env = Object.fromEntries(Object.entries(step.env ?? {}).map(([name, expression]) => [name, valueOf(expression)]));
    results.push(
      await run(dir, ['bash', '-eo', 'pipefail', '-c', step.run], { env: { ...offlineNpmEnv(), ...env, GITHUB_ACTION_PATH: actionPath } }),
    );
  }
  expect(results.map(({ code }) => code)).toEqual([0, 1]);
  expect(results[1].stdout).toMatch(new RegExp(`^::error file=${SKILL},line=4,.*\n1 error in 2 files`));
  expect(JSON.parse(readFile(dir, 'out/ring.sarif')).runs[0].results).toHaveLength(1);
  expect(fs.existsSync(path.join(dir, 'ran'))).toBe(false);
});

test('the export is typed, and runs from the package', async () => {
  const source = [
    "import { lint, type Finding } from 'ring-toolchain';",
    "const findings: Finding[] = (await lint(['.'], { profile: 'claude-code' })).findings;",
    '// @ts-expect-error There is no such option.',
    "export const wrong = () => lint('.', { fixes: true });",
    'console.log(findings.map(({ rule }) => rule).join());',
  ];
  const dir = plugin({ ...skillBody('[a](gone.md)'), 'use.mts': source.join('\n'), 'node_modules/ring-toolchain': { symlink: REPO_ROOT } });
  const tsc = [
    process.execPath,
    path.join(REPO_ROOT, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--skipDefaultLibCheck',
    'use.mts',
  ];
  expect(await run(dir, tsc)).toMatchObject({ code: 0, output: '' });
  expect((await run(dir, [process.execPath, 'use.mjs'])).output).toBe('link-target\n');
});
