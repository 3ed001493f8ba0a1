// What every runner must tell apart, checked against the real tool.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readCoverage } from '../../../scripts/evidence/coverage-file.js';
import { runTests, type RunRequest } from '../../../scripts/evidence/run-tests.js';
import { readProject } from '../../../scripts/project/model.js';
import { scratchDir, scratchRepo, writeFiles, type Files } from '../../support/project.js';

export interface Sample {
  runner: string;
  /** One package, which the test puts in a folder of the repository. */
  files: Files;
  /** A folder to link as its node_modules. */
  modules?: string;
  /** Its line 3 never runs, and its line 5 does. Undefined where coverage cannot be had here. */
  source?: string;
  /** Has the tests passes, fails, throws, typo, unready and waits, but for those in `lacks`. */
  tests: string;
  lacks?: string[];
  /** A test file that imports something called `absent`. */
  broken: [file: string, text: string];
  /** False where a run cannot leave out the test `other`, which is in another file. */
  selects?: false;
  env?: NodeJS.ProcessEnv;
}

const STATUS = {
  passes: 'passed',
  fails: 'failed',
  throws: 'failed',
  typo: 'broken',
  unready: 'broken',
  waits: 'skipped',
  other: 'passed',
};

export function holdsContract(samples: Sample[]): void {
  test.each(samples)('the real $runner', { timeout: 600_000 }, async (sample) => {
    const { runner, files, modules, source, tests, lacks = [], broken, selects = true, env } = sample;
    const root = scratchRepo(Object.fromEntries(Object.entries(files).map(([name, text]) => [`part/${name}`, text])));
    if (modules) fs.symlinkSync(modules, path.join(root, 'part', 'node_modules'), 'junction');
    const { packages } = readProject(root);
    expect(packages.map((each) => [each.dir, each.tests?.runner])).toEqual([['part', runner]]);
    const run = (more: Partial<RunRequest>) => runTests({ root, packages, dir: scratchDir(), timeoutSeconds: 300, env, ...more });

    const whole = await run({ measure: source ? [`part/${source}`] : undefined });
    const log = fs.readFileSync(path.resolve(root, whole.log), 'utf8').slice(-2500);
    expect([whole.fault, whole.coverageFault, whole.loadErrors, whole.crashes], log).toEqual([undefined, undefined, [], []]);
    const statuses = Object.fromEntries(whole.cases.map(({ name, status }) => [name.replace(/^test_?/i, '').toLowerCase(), status]));
    const messages = whole.cases.map(({ message }) => message?.slice(0, 400)).join('\n');
    expect(statuses, messages).toEqual(Object.fromEntries(Object.entries(STATUS).filter(([name]) => !lacks.includes(name))));
    expect(whole.cases.find(({ name }) => /fails/i.test(name))).toMatchObject({
      file: `part/${tests}`,
      message: expect.stringMatching(/5/),
    });
    if (source) {
      const lines = (await readCoverage(root, whole.coverageFile ?? '')).get(`part/${source}`);
      expect([lines?.get(3), lines?.get(5)]).toEqual([false, true]);
    }

    const selected = await run({ only: { files: [`part/${tests}`, 'README.md'] } });
    const expected = whole.cases.filter(({ name }) => !selects || !/other/i.test(name));
    expect(selected.cases.map(({ id }) => id).sort()).toEqual(expected.map(({ id }) => id).sort());
    expect(selected.notFound).toEqual(['README.md']);

    writeFiles(path.join(root, 'part'), Object.fromEntries([broken]));
    const unloaded = await run({ only: { files: [`part/${broken[0]}`] } });
    expect(unloaded.loadErrors, JSON.stringify(unloaded)).toMatchObject([
      { where: expect.stringMatching(/^part/), message: expect.stringMatching(/absent/i) },
    ]);
  });
}
