// Generated from scripts/audits/simplify/risks.ts by `npm run compile`. Do not edit.
import { fileOf, folderOf, inTest } from "../../code/scan/api.js";
import { shortList } from "../../shared/markdown.js";
import { UNUSED } from "../../code/smells.js";
import { covers } from "./constraint.js";
function isReachedByTest(code, targets) {
  const reached = new Set(targets.flatMap(code.model.withMembers));
  for (const symbol of reached) {
    if (symbol.module.entry.isTest) return true;
    for (const { from, certain } of code.callsOf(symbol)) if (certain) reached.add(from);
  }
  return false;
}
function risksOfItem({ code, isProtected, exported }, item, isInChain) {
  const { id, targets, smell, public_impact } = item;
  const uses = targets.flatMap((symbol) => code.usage.ofWhole(symbol)).filter((use) => !inTest(use));
  const users = [...new Set(uses.filter(({ certain }) => certain).map(({ from }) => from))];
  const folders = [...new Set(users.map((user) => folderOf(fileOf(user))))];
  const unresolved = [...new Set(uses.filter(({ certain }) => !certain).map(({ from, line }) => `${fileOf(from)}:${line}`))];
  const isUntested = targets.length > 0 && smell !== UNUSED && !isReachedByTest(code, targets);
  const isAdjacent = public_impact !== "none" || users.some((user) => exported.has(user)) || users.some((user) => code.callsOf(user).some((use) => use.certain && covers(isProtected, use.from)));
  const risks = [
    [
      isUntested,
      isInChain ? "cascade fragility" : "coverage gap",
      "No test reaches it",
      "First write a test of its callers that passes today"
    ],
    [
      folders.length > 1,
      "cross-module coordination",
      `It is used from ${shortList(folders, 4)}`,
      "Change them all in one commit, and tell their owners"
    ],
    [isAdjacent, "boundary adjacency", "It is one call away from the hard constraint", "Compare the public responses before and after"],
    [
      unresolved.length > 0,
      "unresolved callers",
      `A method of this name is called at ${shortList(unresolved, 3)}`,
      "Read those calls first"
    ]
  ];
  return risks.filter(([holds]) => holds).map(([, kind, why, mitigation]) => ({ item: id, kind, why, mitigation }));
}
export function risksOf(judge, steps, chains) {
  const chained = new Set(chains.flatMap((chain) => chain.steps));
  return steps.flatMap((step) => step.items.flatMap((item) => risksOfItem(judge, item, chained.has(step))));
}
