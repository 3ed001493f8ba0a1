// `ring verify` against Stryker on the changed lines of some commits. The corpus is a Vitest project with its packages,
// @stryker-mutator/core and @stryker-mutator/vitest-runner installed. It is not changed.
import fs from 'node:fs';
import path from 'node:path';
import type { Challenge } from '../scripts/evidence/challenge/format.js';
import { ownTests } from '../scripts/evidence/own-tests.js';
import { runTests } from '../scripts/evidence/run-tests.js';
import { withScratchCopy } from '../scripts/evidence/scratch/copy.js';
import { resolveCommit } from '../scripts/git/git.js';
import { changedFiles, hunksOf } from '../scripts/git/tree.js';
import { isProductionSource } from '../scripts/project/file-kinds.js';
import { readProject } from '../scripts/project/model.js';
import { oneLine } from '../scripts/shared/markdown.js';
import { RING, corpusArgument, medianMs, outputOf, reportAgainst } from './measure.js';

interface StrykerReport {
  files: Record<string, { mutants: { status: string; mutatorName: string; replacement: string; location: { start: { line: number } } }[] }>;
}

/** The part of `ring verify` that does Stryker's job, from Node's start: the copy, the run with probes, and every fault. */
const FAULTS_ALONE = `
  import { json } from 'node:stream/consumers';
  import { challengeTests } from '${new URL('../default/dist/evidence/challenge/challenge.js', import.meta.url).href}';
  console.log(JSON.stringify(await challengeTests({ ...(await json(process.stdin)), deadline: Date.now() + 3_600_000 })));`;

/** That part is given the list of the project's tests, from a run that is not timed. */
async function requestFor(root: string, dir: string): Promise<string> {
  const change = { root, base: resolveCommit(root, 'HEAD^'), tree: resolveCommit(root, 'HEAD') };
  const { packages } = await readProject(root);
  const run = await runTests({ root, packages, dir, timeoutSeconds: 3600 });
  return JSON.stringify({
    ...change,
    packages,
    run,
    tests: Object.values(ownTests(change, run.cases)).flat(),
    exclude: [],
    checks: ['mutants'],
  });
}

const corpus = corpusArgument('tsx bench/verify-stryker.ts CORPUS COMMIT…');
const total = { faults: 0, whole: 0, stryker: 0 };
for (const commit of process.argv.slice(3).length > 0 ? process.argv.slice(3) : ['HEAD']) {
  const base = `${commit}^`;
  const mutate = changedFiles(corpus, base, commit)
    .filter((change) => isProductionSource(change.path))
    .flatMap((change) =>
      hunksOf(corpus, base, commit, change).flatMap(({ newStart, newLines }) =>
        newLines > 0 ? `${change.path}:${newStart}-${newStart + newLines - 1}` : [],
      ),
    );
  await withScratchCopy(corpus, commit, async ({ root: cwd, newFolder }) => {
    const out = newFolder();
    const [config, fileName] = [path.join(out, 'stryker.json'), path.join(out, 'report.json')];
    const plugins = ['@stryker-mutator/vitest-runner'];
    fs.writeFileSync(config, JSON.stringify({ testRunner: 'vitest', plugins, mutate, reporters: ['json'], jsonReporter: { fileName } }));
    const verify = { argv: [...RING, 'verify', '--base', 'HEAD^', '--json'], cwd, exitCodes: [0, 1] };
    const forget = (): void => fs.rmSync(path.join(cwd, '.ring', 'cache'), { recursive: true, force: true });
    const faults = { argv: [process.execPath, '--input-type=module', '-e', FAULTS_ALONE], cwd, input: await requestFor(cwd, newFolder()) };
    const times = medianMs(
      {
        faults: { ...faults, prepare: forget },
        whole: { ...verify, prepare: forget },
        stryker: { argv: [path.join(cwd, 'node_modules', '.bin', 'stryker'), 'run', config], cwd },
      },
      Number(process.env.ROUNDS ?? 3),
    );
    for (const name of ['faults', 'whole', 'stryker'] as const) total[name] += times[name];
    const { mutants } = JSON.parse(outputOf(faults)) as Challenge;
    const theirs = Object.entries((JSON.parse(fs.readFileSync(fileName, 'utf8')) as StrykerReport).files).flatMap(([file, each]) =>
      each.mutants.map((mutant) => ({ ...mutant, file, line: mutant.location.start.line })),
    );
    const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`;
    const ours = `${mutants.killed + mutants.survived.length} faults, ${mutants.untried} untried`;
    console.log(
      `${commit}: Ring ${seconds(times.faults)} (${ours}), all of verify ${seconds(times.whole)}, Stryker ${seconds(times.stryker)} (${theirs.length} faults)`,
    );
    for (const { file, line, change } of mutants.survived) console.log(`  Ring: ${file}:${line} ${change}`);
    for (const { file, line, mutatorName, replacement } of theirs.filter(({ status }) => ['Survived', 'NoCoverage'].includes(status))) {
      const isFound = mutants.survived.some((each) => each.file === file && each.line === line);
      console.log(`  Stryker${isFound ? '' : ' alone'}: ${file}:${line} ${mutatorName} ${oneLine(replacement, 90)}`);
    }
  });
}
reportAgainst('Wall time of the faults, against Stryker', total.faults / total.stryker, 0.5);
console.log(`All of ring verify, with the suite, coverage and the old code: ${(total.whole / total.stryker).toFixed(2)}×`);
