// Generated from scripts/code/scan/abstractions/scan.ts by `npm run compile`. Do not edit.
import { fileOf } from "../../analyze/api.js";
import { pathMatcher } from "../paths.js";
import { findSuspects } from "./candidates.js";
import { Codebase } from "./codebase.js";
import { forwardsTo } from "./shapes.js";
import { distinctCallers, inTest, isRealUse } from "./usage.js";
const namedOf = (symbol) => ({ name: symbol.label, file: fileOf(symbol), line: symbol.line });
export async function scanAbstractions(dir, exclude = []) {
  const isExcluded = pathMatcher(exclude);
  return describeCodebase(await Codebase.load(dir), (file) => !isExcluded(file));
}
export function describeCodebase(code, inScope) {
  const isListed = (symbol) => code.isOwn(symbol) && inScope(fileOf(symbol));
  const functions = code.model.symbols.filter(
    (symbol) => ["function", "method"].includes(symbol.kind) && !symbol.abstract && isListed(symbol)
  );
  return {
    interfaces: code.seams.filter(({ symbol }) => isListed(symbol)).map(({ symbol, methods, implementations, forwarders, doubles }) => ({
      ...namedOf(symbol),
      methods: methods.length,
      implementations: implementations.map(namedOf),
      forwarders: forwarders.map(namedOf),
      test_doubles: doubles.map(namedOf)
    })),
    functions: functions.map((symbol) => {
      const uses = distinctCallers(code.callsOf(symbol).toSorted((a, b) => Number(b.certain) - Number(a.certain)));
      return {
        ...namedOf(symbol),
        callers: uses.filter(isRealUse).length,
        possible_callers: uses.filter((use) => !use.certain && !inTest(use)).length,
        test_callers: uses.filter((use) => use.certain && inTest(use)).length
      };
    }),
    wrappers: functions.flatMap((symbol) => {
      const calls = forwardsTo(code.model, symbol)?.callee;
      return calls === void 0 ? [] : [{ ...namedOf(symbol), calls }];
    }),
    twins: code.twins.filter(({ types }) => types.some(isListed)).map(({ types, fields }) => ({ fields, types: types.map(namedOf) })),
    candidates: findSuspects(code).filter(({ symbol }) => isListed(symbol)).map(({ symbol, smell, facts }) => ({ ...namedOf(symbol), smell, facts })),
    ...code.model.summary
  };
}
