// Orders kills so that the build is green after each: whatever uses a thing goes before the thing does.
import { fileOf, inTest, type CodeSymbol, type Codebase, type Use } from '../../code/scan/api.js';
import { UNUSED } from '../../code/smells.js';
import type { Item } from './judge.js';

/** One task. It has several items where they use each other, so that none can go first, or where all are dead. */
export interface Step {
  items: Item[];
  after: Step[];
  /** The uses that outlive the earlier steps, and that this one has to rewrite. Tests included. */
  remaining: Use[];
  /** The size of the declarations that go. */
  lines: number;
}

export interface Chain {
  /** In the order of removal. */
  steps: Step[];
  /** `real` where code that stays uses some link of it. */
  terminal: 'real' | 'speculative';
}

function linesOf(code: Codebase, items: Item[]): number {
  const parts = items.flatMap(({ targets }) => targets).flatMap(code.model.withMembers);
  const lines = parts.flatMap((part) =>
    Array.from({ length: part.endLine - part.line + 1 }, (_, offset) => `${fileOf(part)}:${part.line + offset}`),
  );
  return Math.max(items.length, new Set(lines).size);
}

export function orderKills(code: Codebase, kills: Item[]): Step[] {
  const holders = new Map(kills.flatMap((item) => item.targets.map((symbol): [CodeSymbol | undefined, Item] => [symbol, item])));
  const holderOf = (symbol: CodeSymbol): Item | undefined => holders.get(symbol) ?? holders.get(code.model.ownerOf(symbol));
  const usesOf = ({ targets }: Item): Use[] => targets.flatMap((symbol) => code.usage.ofWhole(symbol)).filter(({ certain }) => certain);
  const blockersOf = (item: Item): Item[] => {
    const types = item.targets.map((symbol) => code.model.ownerOf(symbol) ?? symbol);
    // A method cannot go while an interface asks for it, nor a type while it has methods.
    const interfaces = code.seams
      .filter(({ implementations }) => implementations.some((type) => types.includes(type)))
      .map(({ symbol }) => symbol);
    const members = item.targets.flatMap((symbol) => code.model.membersOf(symbol));
    return [...usesOf(item).map(({ from }) => from), ...interfaces, ...members].flatMap((symbol) => holderOf(symbol) ?? []);
  };
  const blockers = new Map(kills.map((item) => [item, [...new Set(blockersOf(item))]]));
  const upstream = new Map(
    kills.map((item) => {
      const reached = new Set([item]);
      for (const known of reached) for (const blocker of blockers.get(known) ?? []) reached.add(blocker);
      return [item, reached];
    }),
  );
  const stepOf = new Map<Item, Step>();
  const ordered: Step[] = [];
  const place = (item: Item): Step => {
    const placed = stepOf.get(item);
    if (placed) return placed;
    const items = kills.filter((other) => upstream.get(item)?.has(other) && upstream.get(other)?.has(item));
    const earlier = items.flatMap((member) => blockers.get(member) ?? []).filter((blocker) => !items.includes(blocker));
    const remaining = items.flatMap(usesOf).filter(({ from }) => !holderOf(from));
    const step = { items, after: [...new Set(earlier.map(place))], remaining, lines: linesOf(code, items) };
    for (const member of items) stepOf.set(member, step);
    ordered.push(step);
    return step;
  };
  kills.forEach(place);
  return joinDeadChains(code, ordered);
}

/** A chain that nothing uses has no caller to rewrite, so a cycle for each link would check nothing more than one for all. */
function joinDeadChains(code: Codebase, ordered: Step[]): Step[] {
  const dead = chainsOf(ordered).filter(
    ({ terminal, steps }) => terminal === 'speculative' && steps.every(({ items }) => items.every(({ smell }) => smell === UNUSED)),
  );
  return ordered.flatMap((step) => {
    const steps = dead.find((chain) => chain.steps.includes(step))?.steps;
    if (!steps) return [step];
    if (step !== steps[0]) return [];
    const items = steps.flatMap((link) => link.items);
    return [{ items, after: [], remaining: steps.flatMap(({ remaining }) => remaining), lines: linesOf(code, items) }];
  });
}

export function chainsOf(ordered: Step[]): Chain[] {
  let groups: Step[][] = [];
  for (const step of ordered) {
    const joined = groups.filter((group) => step.after.some((earlier) => group.includes(earlier)));
    groups = [...groups.filter((group) => !joined.includes(group)), [...joined.flat(), step]];
  }
  return groups
    .filter((group) => group.flatMap(({ items }) => items).length > 1)
    .map((group) => ({
      steps: ordered.filter((step) => group.includes(step)),
      terminal: group.some(({ remaining }) => !remaining.every(inTest)) ? 'real' : 'speculative',
    }));
}
