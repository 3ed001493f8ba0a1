// What a kill could break that neither the compiler nor the tests would show.
import { fileOf, folderOf, inTest, type CodeSymbol, type Codebase } from '../../code/scan/api.js';
import { shortList } from '../../shared/markdown.js';
import { UNUSED } from '../../code/smells.js';
import { covers } from './constraint.js';
import type { Item, Judge } from './judge.js';
import type { Chain, Step } from './order.js';

export interface Risk {
  item: string;
  kind: 'coverage gap' | 'cross-module coordination' | 'boundary adjacency' | 'cascade fragility' | 'unresolved callers';
  why: string;
  mitigation: string;
}

function isReachedByTest(code: Codebase, targets: CodeSymbol[]): boolean {
  const reached = new Set(targets.flatMap(code.model.withMembers));
  for (const symbol of reached) {
    if (symbol.module.entry.isTest) return true;
    for (const { from, certain } of code.callsOf(symbol)) if (certain) reached.add(from);
  }
  return false;
}

function risksOfItem({ code, isProtected, exported }: Judge, item: Item, isInChain: boolean): Risk[] {
  const { id, targets, smell, public_impact } = item;
  const uses = targets.flatMap((symbol) => code.usage.ofWhole(symbol)).filter((use) => !inTest(use));
  const users = [...new Set(uses.filter(({ certain }) => certain).map(({ from }) => from))];
  const folders = [...new Set(users.map((user) => folderOf(fileOf(user))))];
  const unresolved = [...new Set(uses.filter(({ certain }) => !certain).map(({ from, line }) => `${fileOf(from)}:${line}`))];
  const isUntested = targets.length > 0 && smell !== UNUSED && !isReachedByTest(code, targets);
  const isAdjacent =
    public_impact !== 'none' ||
    users.some((user) => exported.has(user)) ||
    users.some((user) => code.callsOf(user).some((use) => use.certain && covers(isProtected, use.from)));
  const risks: [boolean, Risk['kind'], string, string][] = [
    [
      isUntested,
      isInChain ? 'cascade fragility' : 'coverage gap',
      'No test reaches it',
      'First write a test of its callers that passes today',
    ],
    [
      folders.length > 1,
      'cross-module coordination',
      `It is used from ${shortList(folders, 4)}`,
      'Change them all in one commit, and tell their owners',
    ],
    [isAdjacent, 'boundary adjacency', 'It is one call away from the hard constraint', 'Compare the public responses before and after'],
    [
      unresolved.length > 0,
      'unresolved callers',
      `A method of this name is called at ${shortList(unresolved, 3)}`,
      'Read those calls first',
    ],
  ];
  return risks.filter(([holds]) => holds).map(([, kind, why, mitigation]) => ({ item: id, kind, why, mitigation }));
}

export function risksOf(judge: Judge, steps: Step[], chains: Chain[]): Risk[] {
  const chained = new Set(chains.flatMap((chain) => chain.steps));
  return steps.flatMap((step) => step.items.flatMap((item) => risksOfItem(judge, item, chained.has(step))));
}
