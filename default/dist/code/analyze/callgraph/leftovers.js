// Generated from scripts/code/analyze/callgraph/leftovers.ts by `npm run compile`. Do not edit.
import { spell } from "../../lowering/inspect.js";
import { fileOf } from "../../program/symbols.js";
import { sitesIn, sitesNamed } from "./sites.js";
function followingRenames(comparisons, head) {
  const newPaths = new Map(comparisons.map(({ file }) => [file.old_path ?? file.path, file.path]));
  return (old) => head.resolver.program.module(newPaths.get(fileOf(old)) ?? fileOf(old));
}
export function findOrphans(comparisons, references) {
  const { names, budget } = references.head.resolver;
  const moduleInHead = followingRenames(comparisons, references.head);
  const inHead = (old) => {
    const module = moduleInHead(old);
    return module && names.declared(module, old.name, old.owner);
  };
  const suspects = comparisons.filter(({ file }) => !file.test).flatMap(
    ({ file, changes }) => budget.run(
      file.path,
      () => changes.flatMap(({ before, after }) => {
        const kept = new Set(after && references.head.from(after).map(({ target }) => target));
        if (!before || after && !lostAName(before, after) && sameImports(before, after)) return [];
        return references.base.from(before).flatMap(({ target }) => {
          const symbol = inHead(target);
          return symbol && !kept.has(symbol) ? [{ symbol, formerCaller: after ?? before }] : [];
        });
      })
    ) ?? []
  );
  const orphans = /* @__PURE__ */ new Map();
  for (const { symbol, formerCaller } of suspects) {
    if (orphans.has(symbol) || symbol.abstract) continue;
    budget.run(fileOf(symbol), () => {
      if (references.head.to(symbol, "production").some(({ site: { within } }) => within !== symbol && !orphans.has(within))) return;
      orphans.set(symbol, { symbol, formerCaller, usedByTests: references.head.to(symbol, "tests").length > 0 });
      suspects.push(...references.head.from(symbol).map(({ target }) => ({ symbol: target, formerCaller: symbol })));
    });
  }
  return [...orphans.values()];
}
function lostAName(before, after) {
  const remaining = new Set(sitesIn(after).map(({ node }) => spell(node)));
  return sitesIn(before).some(({ node }) => !remaining.has(spell(node)));
}
function sameImports(before, after) {
  return before.module.imports.every((old) => after.module.imports.some(({ from, local }) => from === old.from && local === old.local));
}
export function findDangling(comparisons, references) {
  const moduleInHead = followingRenames(comparisons, references.head);
  const removed = comparisons.flatMap(({ changes }) => changes.flatMap(({ before, after }) => before && !after ? [before] : []));
  const dangling = removed.flatMap(
    (target) => references.base.resolver.budget.run(
      fileOf(target),
      () => references.base.to(target).flatMap(({ site: old, via }) => {
        const module = via === "direct" ? moduleInHead(old.within) : void 0;
        const sites = module ? sitesNamed(module, old.node.name) : [];
        return sites.filter(
          (site) => site.within.label === old.within.label && spell(site.node) === spell(old.node) && references.head.isUnresolved(site)
        ).map((site) => ({ site, target, via }));
      })
    ) ?? []
  );
  return [...new Map(dangling.map((reference) => [reference.site, reference])).values()];
}
