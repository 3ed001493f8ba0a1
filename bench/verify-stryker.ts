// `ring verify` against Stryker on the changed lines of some commits. The corpus is a Vitest project with its packages,
// @stryker-mutator/core and @stryker-mutator/vitest-runner installed. It is not changed.
import fs from 'node:fs';
import path from 'node:path';
import { withScratchCopy } from '../scripts/evidence/scratch/copy.js';
import { changedFiles, hunksOf } from '../scripts/git/tree.js';
import { isProductionSource } from '../scripts/project/file-kinds.js';
import { oneLine } from '../scripts/shared/markdown.js';
import type { Report } from '../scripts/workflows/verify/report.js';
import { RING, corpusArgument, medianMs, outputOf, reportAgainst } from './measure.js';

interface StrykerReport {
  files: Record<string, { mutants: { status: string; mutatorName: string; replacement: string; location: { start: { line: number } } }[] }>;
}

const corpus = corpusArgument('tsx bench/verify-stryker.ts CORPUS COMMIT…');
const total = { ring: 0, stryker: 0 };
for (const commit of process.argv.slice(3).length > 0 ? process.argv.slice(3) : ['HEAD']) {
  const base = `${commit}^`;
  const mutate = changedFiles(corpus, base, commit)
    .filter((change) => isProductionSource(change.path))
    .flatMap((change) =>
      hunksOf(corpus, base, commit, change).flatMap(({ newStart, newLines }) =>
        newLines > 0 ? `${change.path}:${newStart}-${newStart + newLines - 1}` : [],
      ),
    );
  await withScratchCopy(corpus, commit, ({ root: cwd, newFolder }) => {
    const out = newFolder();
    const [config, fileName] = [path.join(out, 'stryker.json'), path.join(out, 'report.json')];
    const plugins = ['@stryker-mutator/vitest-runner'];
    fs.writeFileSync(config, JSON.stringify({ testRunner: 'vitest', plugins, mutate, reporters: ['json'], jsonReporter: { fileName } }));
    const verify = { argv: [...RING, 'verify', '--base', 'HEAD^', '--json'], cwd, exitCodes: [0, 1] };
    const times = medianMs(
      {
        ring: { ...verify, prepare: () => fs.rmSync(path.join(cwd, '.ring'), { recursive: true, force: true }) },
        stryker: { argv: [path.join(cwd, 'node_modules', '.bin', 'stryker'), 'run', config], cwd },
      },
      Number(process.env.ROUNDS ?? 3),
    );
    total.ring += times.ring;
    total.stryker += times.stryker;
    const { mutants } = JSON.parse(outputOf(verify)) as Report;
    const theirs = Object.entries((JSON.parse(fs.readFileSync(fileName, 'utf8')) as StrykerReport).files).flatMap(([file, each]) =>
      each.mutants.map((mutant) => ({ ...mutant, file, line: mutant.location.start.line })),
    );
    const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`;
    const ours = `${mutants.killed + mutants.survived.length} faults, ${mutants.untried} untried`;
    console.log(`${commit}: Ring ${seconds(times.ring)} (${ours}), Stryker ${seconds(times.stryker)} (${theirs.length} faults)`);
    for (const { file, line, change } of mutants.survived) console.log(`  Ring: ${file}:${line} ${change}`);
    for (const { file, line, mutatorName, replacement } of theirs.filter(({ status }) => ['Survived', 'NoCoverage'].includes(status))) {
      const isFound = mutants.survived.some((each) => each.file === file && each.line === line);
      console.log(`  Stryker${isFound ? '' : ' alone'}: ${file}:${line} ${mutatorName} ${oneLine(replacement, 90)}`);
    }
  });
}
reportAgainst('Wall time of the whole of ring verify, against Stryker', total.ring / total.stryker, 0.5);
