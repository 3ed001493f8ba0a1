// Generated from scripts/audits/simplify/order.ts by `npm run compile`. Do not edit.
import { fileOf, inTest } from "../../code/scan/api.js";
import { UNUSED } from "../../code/smells.js";
function linesOf(code, items) {
  const parts = items.flatMap(({ targets }) => targets).flatMap(code.model.withMembers);
  const lines = parts.flatMap(
    (part) => Array.from({ length: part.endLine - part.line + 1 }, (_, offset) => `${fileOf(part)}:${part.line + offset}`)
  );
  return Math.max(items.length, new Set(lines).size);
}
export function orderKills(code, kills) {
  const holders = new Map(kills.flatMap((item) => item.targets.map((symbol) => [symbol, item])));
  const holderOf = (symbol) => holders.get(symbol) ?? holders.get(code.model.ownerOf(symbol));
  const usesOf = ({ targets }) => targets.flatMap((symbol) => code.usage.ofWhole(symbol)).filter(({ certain }) => certain);
  const blockersOf = (item) => {
    const types = item.targets.map((symbol) => code.model.ownerOf(symbol) ?? symbol);
    const interfaces = code.seams.filter(({ implementations }) => implementations.some((type) => types.includes(type))).map(({ symbol }) => symbol);
    const members = item.targets.flatMap((symbol) => code.model.membersOf(symbol));
    return [...usesOf(item).map(({ from }) => from), ...interfaces, ...members].flatMap((symbol) => holderOf(symbol) ?? []);
  };
  const blockers = new Map(kills.map((item) => [item, [...new Set(blockersOf(item))]]));
  const upstream = new Map(
    kills.map((item) => {
      const reached = /* @__PURE__ */ new Set([item]);
      for (const known of reached) for (const blocker of blockers.get(known) ?? []) reached.add(blocker);
      return [item, reached];
    })
  );
  const stepOf = /* @__PURE__ */ new Map();
  const ordered = [];
  const place = (item) => {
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
function joinDeadChains(code, ordered) {
  const dead = chainsOf(ordered).filter(
    ({ terminal, steps }) => terminal === "speculative" && steps.every(({ items }) => items.every(({ smell }) => smell === UNUSED))
  );
  return ordered.flatMap((step) => {
    const steps = dead.find((chain) => chain.steps.includes(step))?.steps;
    if (!steps) return [step];
    if (step !== steps[0]) return [];
    const items = steps.flatMap((link) => link.items);
    return [{ items, after: [], remaining: steps.flatMap(({ remaining }) => remaining), lines: linesOf(code, items) }];
  });
}
export function chainsOf(ordered) {
  let groups = [];
  for (const step of ordered) {
    const joined = groups.filter((group) => step.after.some((earlier) => group.includes(earlier)));
    groups = [...groups.filter((group) => !joined.includes(group)), [...joined.flat(), step]];
  }
  return groups.filter((group) => group.flatMap(({ items }) => items).length > 1).map((group) => ({
    steps: ordered.filter((step) => group.includes(step)),
    terminal: group.some(({ remaining }) => !remaining.every(inTest)) ? "real" : "speculative"
  }));
}
