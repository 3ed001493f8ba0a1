import type { CodeSymbol } from '../../program/program.js';
import { fileOf } from '../../program/symbols.js';
import type { Reference, References } from './references.js';

const MAX_IMPACT_DEPTH = 6;
/** Of one function's callers, direct and not. Beyond this, it is simply used everywhere. */
const MAX_IMPACT = 200;

/** A caller that is itself named in more files than this is a hub. It is listed, and not searched beyond. */
const MAX_BREADTH = 60;

/** Tests that call a function are all listed. Those that reach it from further off are sought until there are this many. */
const ENOUGH_TESTS = 5;

export interface Reached {
  reference: Reference;
  /** 1 for a direct caller. */
  depth: number;
  /** Whether every known way to it has an uncertain edge. */
  uncertain: boolean;
}

export interface Impact {
  callers: Reached[];
  tests: Reached[];
  /** Whether callers were left unexplored at a limit. */
  cutShort: boolean;
}

function isFromTest({ site: { within, test } }: Reference): boolean {
  const { isTest: inTestFile, family } = within.module.entry;
  if (family === 'js') return inTestFile && (test !== undefined || within.kind === 'statements');
  return inTestFile && /^(test|Test|Benchmark|Fuzz|Example)/.test(within.name);
}

/** Follows callers outwards, breadth first. A name-only edge is listed but not followed: it would soon reach everything. */
export function impactOf(start: CodeSymbol, references: References): Impact {
  const callers = new Map<CodeSymbol, Reached>();
  const tests = new Map<string, Reached>();
  let frontier = [{ symbol: start, uncertain: false }];
  let cutShort = false;
  for (let depth = 1; frontier.length > 0; depth++) {
    const next: typeof frontier = [];
    for (const { symbol, uncertain: wasUncertain } of frontier) {
      if (depth > MAX_IMPACT_DEPTH || callers.size >= MAX_IMPACT) {
        cutShort = true;
        break;
      }
      if (depth > 1 && references.breadthOf(symbol) > MAX_BREADTH) {
        cutShort = true;
        continue;
      }
      const needsTests = depth === 1 || tests.size < ENOUGH_TESTS;
      for (const reference of references
        .to(symbol, needsTests ? 'all' : 'production')
        .toSorted((a, b) => Number(b.via === 'direct') - Number(a.via === 'direct'))) {
        const { within, test } = reference.site;
        const reached = { reference, depth, uncertain: wasUncertain || reference.via !== 'direct' };
        if (within === start || (reference.via === 'name' && depth > 1)) continue;
        if (isFromTest(reference)) {
          const key = `${fileOf(within)}\0${test ?? within.label}`;
          if (tests.get(key)?.uncertain ?? true) tests.set(key, reached.uncertain ? (tests.get(key) ?? reached) : reached);
        } else if (!callers.has(within)) {
          callers.set(within, reached);
          if (reference.via !== 'name') next.push({ symbol: within, uncertain: reached.uncertain });
        }
      }
    }
    frontier = next.sort((a, b) => Number(a.uncertain) - Number(b.uncertain));
  }
  return {
    callers: [...callers.values()].filter(({ reference }) => !reference.site.within.module.entry.isTest),
    tests: [...tests.values()],
    cutShort,
  };
}
