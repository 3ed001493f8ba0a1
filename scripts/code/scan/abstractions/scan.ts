import { fileOf, type CodeSymbol } from '../../analyze/api.js';
import type { Place } from '../../../shared/place.js';
import type { Smell } from '../../smells.js';
import { pathMatcher } from '../paths.js';
import type { WalkSummary } from '../walk.js';
import { findSuspects } from './candidates.js';
import { Codebase } from './codebase.js';
import { forwardsTo } from './shapes.js';
import { distinctCallers, inTest, isRealUse } from './usage.js';

export interface Named extends Place {
  name: string;
}

export interface AbstractionScan extends WalkSummary {
  interfaces: (Named & { methods: number; implementations: Named[]; forwarders: Named[]; test_doubles: Named[] })[];
  /** Each count is of declarations, not of calls. A possible caller names the method on a value whose type is unknown. */
  functions: (Named & { callers: number; possible_callers: number; test_callers: number })[];
  wrappers: (Named & { calls: string })[];
  twins: { fields: number; types: Named[] }[];
  candidates: (Named & { smell: Smell; facts: string })[];
}

const namedOf = (symbol: CodeSymbol): Named => ({ name: symbol.label, file: fileOf(symbol), line: symbol.line });

/** What is excluded still counts as a caller or an implementation. It is only not listed. */
export async function scanAbstractions(dir: string, exclude: string[] = []): Promise<AbstractionScan> {
  const isExcluded = pathMatcher(exclude);
  return describeCodebase(await Codebase.load(dir), (file) => !isExcluded(file));
}

export function describeCodebase(code: Codebase, inScope: (file: string) => boolean): AbstractionScan {
  const isListed = (symbol: CodeSymbol): boolean => code.isOwn(symbol) && inScope(fileOf(symbol));
  const functions = code.model.symbols.filter(
    (symbol) => ['function', 'method'].includes(symbol.kind) && !symbol.abstract && isListed(symbol),
  );
  return {
    interfaces: code.seams
      .filter(({ symbol }) => isListed(symbol))
      .map(({ symbol, methods, implementations, forwarders, doubles }) => ({
        ...namedOf(symbol),
        methods: methods.length,
        implementations: implementations.map(namedOf),
        forwarders: forwarders.map(namedOf),
        test_doubles: doubles.map(namedOf),
      })),
    functions: functions.map((symbol) => {
      const uses = distinctCallers(code.callsOf(symbol).toSorted((a, b) => Number(b.certain) - Number(a.certain)));
      return {
        ...namedOf(symbol),
        callers: uses.filter(isRealUse).length,
        possible_callers: uses.filter((use) => !use.certain && !inTest(use)).length,
        test_callers: uses.filter((use) => use.certain && inTest(use)).length,
      };
    }),
    wrappers: functions.flatMap((symbol) => {
      const calls = forwardsTo(code.model, symbol)?.callee;
      return calls === undefined ? [] : [{ ...namedOf(symbol), calls }];
    }),
    twins: code.twins.filter(({ types }) => types.some(isListed)).map(({ types, fields }) => ({ fields, types: types.map(namedOf) })),
    candidates: findSuspects(code)
      .filter(({ symbol }) => isListed(symbol))
      .map(({ symbol, smell, facts }) => ({ ...namedOf(symbol), smell, facts })),
    ...code.model.summary,
  };
}
