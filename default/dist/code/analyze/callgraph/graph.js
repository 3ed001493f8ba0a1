// Generated from scripts/code/analyze/callgraph/graph.ts by `npm run compile`. Do not edit.
import { count } from "../../../shared/markdown.js";
import { fileOf } from "../../program/symbols.js";
import { impactOf } from "./impact.js";
import { findDangling, findOrphans } from "./leftovers.js";
const placeOf = ({ label, module, line }) => ({ name: label, file: module.entry.path, line });
const siteOf = ({ site }) => ({ ...placeOf(site.within), name: site.test ?? site.within.label, line: site.node.line });
const edgeOf = ({ site, via }) => ({
  kind: site.call ? "call" : "reference",
  via,
  uncertain: via !== "direct"
});
const reachedOf = ({ reference, depth, uncertain }) => ({
  ...siteOf(reference),
  depth,
  uncertain
});
const distinct = (items) => [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
function describeFunction({ symbol, change }, references) {
  const { callers, tests, cutShort } = impactOf(symbol, references);
  return {
    ...placeOf(symbol),
    kind: symbol.kind,
    change,
    exported: symbol.exported,
    callers: distinct(references.to(symbol).map((use) => ({ ...siteOf(use), ...edgeOf(use), test: use.site.within.module.entry.isTest }))),
    callees: distinct(references.from(symbol).map((use) => ({ ...placeOf(use.target), ...edgeOf(use) }))),
    impact: callers.map(reachedOf),
    tests: tests.map(reachedOf),
    impact_truncated: cutShort
  };
}
export function buildCallGraph(targets, comparisons, references) {
  const { budget } = references.head.resolver;
  const functions = targets.filter(({ symbol }) => symbol.kind !== "type" && symbol.kind !== "field" && symbol.shape && !symbol.module.entry.isTest).flatMap((target) => budget.run(fileOf(target.symbol), () => describeFunction(target, references.head)) ?? []);
  const orphaned = findOrphans(comparisons, references).map(({ symbol, formerCaller, usedByTests }) => {
    return { ...placeOf(symbol), exported: symbol.exported, former_caller: formerCaller.label, used_by_tests: usedByTests };
  });
  const dangling = findDangling(comparisons, references).map((use) => ({ ...siteOf(use), name: use.target.label }));
  const wide = functions.filter((entry) => entry.impact_truncated).length;
  const notes = wide > 0 ? [`For ${count(wide, "function")}, there are more indirect callers than are listed.`] : [];
  return {
    status: functions.length + orphaned.length + dangling.length > 0 ? "completed" : "empty",
    notes,
    data: { functions, orphaned, dangling }
  };
}
