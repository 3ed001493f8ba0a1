// Generated from scripts/code/analyze/callgraph/impact.ts by `npm run compile`. Do not edit.
import { fileOf } from "../../program/symbols.js";
const MAX_IMPACT_DEPTH = 6;
const MAX_IMPACT = 200;
const MAX_BREADTH = 60;
const ENOUGH_TESTS = 5;
function isFromTest({ site: { within, test } }) {
  const { isTest: inTestFile, family } = within.module.entry;
  if (family === "js") return inTestFile && (test !== void 0 || within.kind === "statements");
  return inTestFile && /^(test|Test|Benchmark|Fuzz|Example)/.test(within.name);
}
export function impactOf(start, references) {
  const callers = /* @__PURE__ */ new Map();
  const tests = /* @__PURE__ */ new Map();
  let frontier = [{ symbol: start, uncertain: false }];
  let cutShort = false;
  for (let depth = 1; frontier.length > 0; depth++) {
    const next = [];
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
      for (const reference of references.to(symbol, needsTests ? "all" : "production").toSorted((a, b) => Number(b.via === "direct") - Number(a.via === "direct"))) {
        const { within, test } = reference.site;
        const reached = { reference, depth, uncertain: wasUncertain || reference.via !== "direct" };
        if (within === start || reference.via === "name" && depth > 1) continue;
        if (isFromTest(reference)) {
          const key = `${fileOf(within)}\0${test ?? within.label}`;
          if (tests.get(key)?.uncertain ?? true) tests.set(key, reached.uncertain ? tests.get(key) ?? reached : reached);
        } else if (!callers.has(within)) {
          callers.set(within, reached);
          if (reference.via !== "name") next.push({ symbol: within, uncertain: reached.uncertain });
        }
      }
    }
    frontier = next.sort((a, b) => Number(a.uncertain) - Number(b.uncertain));
  }
  return {
    callers: [...callers.values()].filter(({ reference }) => !reference.site.within.module.entry.isTest),
    tests: [...tests.values()],
    cutShort
  };
}
