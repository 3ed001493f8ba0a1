// How many unsafe cases the dataflow phase finds, and how many of their safe twins it flags. The cases are the tests' own.
import { scoreTwins } from '../tests/code/analyze/twins.js';
import { reportAgainst } from './measure.js';

for (const set of process.argv.length > 2 ? process.argv.slice(2) : ['tuning', 'held-out']) {
  for (const language of ['go', 'typescript', 'python'] as const) {
    const { cases, missed, flagged } = await scoreTwins(set, language);
    console.log(`${set}, ${language}: ${cases - missed.length} of ${cases} found, ${flagged.length} twins flagged`);
    for (const title of missed) console.log(`  missed  ${title}`);
    for (const title of flagged) console.log(`  flagged ${title}`);
    reportAgainst('  missed', (100 * missed.length) / cases, 10, '%');
    reportAgainst('  flagged', (100 * flagged.length) / cases, 10, '%');
  }
}
