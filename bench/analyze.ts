// Times `ring analyze`, linters off, against merely parsing the repository. The diff is made of real edits: the latest one to each of
// the 20 Go files that were edited last. SKIP passes over that many files first, for another sample. The corpus is cloned, not changed.
import fs from 'node:fs';
import path from 'node:path';
import { git } from '../scripts/git/git.js';
import { withScratch } from '../tests/support/project.js';
import { RING, corpusArgument, medianMs, peakMegabytes, reportAgainst, type Subject } from './measure.js';
import { parseOnly } from './parse-only.js';

const corpus = corpusArgument('npx tsx bench/analyze.ts CORPUS [SKIP]');
const skip = Number(process.argv[3] ?? 0);

/** Each edited Go file that still exists, with its blob before its latest edit. Newest first. */
function earlierVersions(): [string, string][] {
  const log = git(corpus, [
    'log',
    '-300',
    '--no-merges',
    '--no-renames',
    '--diff-filter=M',
    '--raw',
    '--no-abbrev',
    '--format=',
    '--',
    '*.go',
  ]);
  const blobs = new Map<string, string>();
  for (const [, blob = '', file = ''] of log.matchAll(/^:\d+ \d+ (\w+) \w+ M\t(.+)$/gm)) {
    if (!blobs.has(file) && fs.existsSync(path.join(corpus, file))) blobs.set(file, blob);
  }
  return [...blobs];
}

const edits = earlierVersions().slice(skip, skip + 20);
if (edits.length < 20) throw new Error('The corpus has fewer than 20 recently edited Go files.');
await withScratch((clone) => {
  git(clone, ['clone', '-q', corpus, '.']);
  git(clone, ['update-index', '--index-info'], { input: edits.map(([file, blob]) => `100644 ${blob}\t${file}\n`).join('') });
  const repeated: Subject = { argv: [...RING, 'analyze', '--unstaged', '--skip', 'static-analysis'], cwd: clone };
  const cold = { ...repeated, prepare: () => fs.rmSync(path.join(clone, '.ring'), { recursive: true, force: true }) };
  const edited = { ...repeated, prepare: () => fs.appendFileSync(path.join(clone, edits[0]?.[0] ?? ''), '\n') };
  const ms = medianMs({ parse: parseOnly(clone), cold, repeated, edited }, Number(process.env.ROUNDS ?? 3));
  console.log(`${git(clone, ['diff', '--shortstat']).trim()}; parsing the repository takes ${Math.round(ms.parse)} ms`);
  reportAgainst('cold', ms.cold / ms.parse, 1.5);
  reportAgainst('repeated', ms.repeated / ms.parse, 0.3);
  console.log(`after one more edit: ${(ms.edited / ms.parse).toFixed(2)}× (no target)`);
  reportAgainst('peak memory', peakMegabytes(cold), 500, ' MB');
});
