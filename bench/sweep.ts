// Each sweep's scan of a Go repository, against merely parsing it.
import { bundledLibraries } from '../scripts/audits/sweep/bundled.js';
import { RING, corpusArgument, medianMs, reportAgainst, type Subject } from './measure.js';
import { parseOnly } from './parse-only.js';

const corpus = corpusArgument('npx tsx bench/sweep.ts CORPUS');
const scans = bundledLibraries().map((name): [string, Subject] => [name, { argv: [...RING, 'sweep', 'scan', name], cwd: corpus }]);
const { parse = NaN, ...times } = medianMs<string>({ parse: parseOnly(corpus), ...Object.fromEntries(scans) }, 3);

console.log(`Parsing every Go file takes ${Math.round(parse)} ms.`);
for (const [name, ms] of Object.entries(times)) reportAgainst(`ring sweep scan ${name}`, ms / parse, 1.5);
