// Times `ring analyze`, linters off, on a real change against merely parsing the repository.
// The change is COMMIT, or the newest commit on the main line that touches exactly 20 Go files. The corpus is cloned, not changed.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { git } from '../scripts/shared/git.js';
import { RING, corpusArgument, medianMs, peakMegabytes, reportAgainst, type Subject } from './measure.js';
import { parseOnly } from './parse-only.js';

const corpus = corpusArgument('npx tsx bench/analyze.ts CORPUS [COMMIT]');
const goFiles = (commit: string): string[] =>
  git(corpus, ['diff', '--name-only', '--diff-filter=d', `${commit}^`, commit, '--', '*.go']).split('\n');
const commit =
  process.argv[3] ??
  git(corpus, ['rev-list', '--first-parent', '--min-parents=1', '-300', 'HEAD'])
    .split('\n')
    .find((id) => goFiles(id).length === 20);
if (!commit) throw new Error('No recent commit touches exactly 20 Go files. Name one after the corpus.');

const clone = fs.mkdtempSync(path.join(os.tmpdir(), 'ring-bench-'));
try {
  git(clone, ['clone', '-q', '--no-checkout', corpus, '.']);
  git(clone, ['checkout', '-q', commit]);
  git(clone, ['reset', '-q', `${commit}^`]);
  const repeated: Subject = { argv: [...RING, 'analyze', '--all-modified', '--skip', 'static-analysis'], cwd: clone };
  const cold = { ...repeated, prepare: () => fs.rmSync(path.join(clone, '.ring'), { recursive: true, force: true }) };
  const edited = { ...repeated, prepare: () => fs.appendFileSync(path.join(clone, goFiles(commit)[0] ?? ''), '\n') };
  const ms = medianMs({ parse: parseOnly(clone), cold, repeated, edited }, Number(process.env.ROUNDS ?? 3));
  console.log(`${commit.slice(0, 9)}: ${goFiles(commit).length} Go files changed; parsing the repository takes ${Math.round(ms.parse)} ms`);
  reportAgainst('cold', ms.cold / ms.parse, 1.5);
  reportAgainst('repeated', ms.repeated / ms.parse, 0.3);
  console.log(`after one more edit: ${(ms.edited / ms.parse).toFixed(2)}× (no target)`);
  reportAgainst('peak memory', peakMegabytes(cold), 500, ' MB');
} finally {
  fs.rmSync(clone, { recursive: true, force: true });
}
