// What a change leaves behind: functions that lost their last user, and uses of functions that are gone.
import type { FileComparison } from '../ast.js';
import { spell } from '../../lowering/inspect.js';
import type { CodeSymbol, Module } from '../../program/program.js';
import { fileOf } from '../../program/symbols.js';
import type { Sides } from '../scope/scope.js';
import type { Reference, References } from './references.js';
import { sitesIn, sitesNamed } from './sites.js';

export interface Orphan {
  symbol: CodeSymbol;
  /** The function that used to call it, or the orphan that still does. */
  formerCaller: CodeSymbol;
  usedByTests: boolean;
}

/** Gives what became of the file of a symbol of the base. */
function followingRenames(comparisons: FileComparison[], head: References): (old: CodeSymbol) => Module | undefined {
  const newPaths = new Map(comparisons.map(({ file }) => [file.old_path ?? file.path, file.path]));
  return (old) => head.resolver.program.module(newPaths.get(fileOf(old)) ?? fileOf(old));
}

export function findOrphans(comparisons: FileComparison[], references: Sides<References>): Orphan[] {
  const { names, budget } = references.head.resolver;
  const moduleInHead = followingRenames(comparisons, references.head);
  const inHead = (old: CodeSymbol): CodeSymbol | undefined => {
    const module = moduleInHead(old);
    return module && names.declared(module, old.name, old.owner);
  };
  const suspects = comparisons
    .filter(({ file }) => !file.test)
    .flatMap(
      ({ file, changes }) =>
        budget.run(file.path, () =>
          changes.flatMap(({ before, after }) => {
            const kept = new Set(after && references.head.from(after).map(({ target }) => target));
            // Resolving the old side costs a parse of all that it calls, so it is only done where a call may have gone.
            if (!before || (after && !lostAName(before, after) && sameImports(before, after))) return [];
            return references.base.from(before).flatMap(({ target }) => {
              const symbol = inHead(target);
              return symbol && !kept.has(symbol) ? [{ symbol, formerCaller: after ?? before }] : [];
            });
          }),
        ) ?? [],
    );
  const orphans = new Map<CodeSymbol, Orphan>();
  // The list grows as it is walked: what only an orphan calls is an orphan too.
  for (const { symbol, formerCaller } of suspects) {
    if (orphans.has(symbol) || symbol.abstract) continue;
    budget.run(fileOf(symbol), () => {
      if (references.head.to(symbol, 'production').some(({ site: { within } }) => within !== symbol && !orphans.has(within))) return;
      orphans.set(symbol, { symbol, formerCaller, usedByTests: references.head.to(symbol, 'tests').length > 0 });
      suspects.push(...references.head.from(symbol).map(({ target }) => ({ symbol: target, formerCaller: symbol })));
    });
  }
  return [...orphans.values()];
}

function lostAName(before: CodeSymbol, after: CodeSymbol): boolean {
  const remaining = new Set(sitesIn(after).map(({ node }) => spell(node)));
  return sitesIn(before).some(({ node }) => !remaining.has(spell(node)));
}

function sameImports(before: CodeSymbol, after: CodeSymbol): boolean {
  return before.module.imports.every((old) => after.module.imports.some(({ from, local }) => from === old.from && local === old.local));
}

/** Places that used a removed symbol, still name it, and now reach nothing. */
export function findDangling(comparisons: FileComparison[], references: Sides<References>): Reference[] {
  const moduleInHead = followingRenames(comparisons, references.head);
  const removed = comparisons.flatMap(({ changes }) => changes.flatMap(({ before, after }) => (before && !after ? [before] : [])));
  const dangling = removed.flatMap(
    (target) =>
      references.base.resolver.budget.run(fileOf(target), () =>
        references.base.to(target).flatMap(({ site: old, via }) => {
          const module = via === 'direct' ? moduleInHead(old.within) : undefined;
          const sites = module ? sitesNamed(module, old.node.name) : [];
          return sites
            .filter(
              (site) =>
                site.within.label === old.within.label && spell(site.node) === spell(old.node) && references.head.isUnresolved(site),
            )
            .map((site) => ({ site, target, via }));
        }),
      ) ?? [],
  );
  return [...new Map(dangling.map((reference) => [reference.site, reference])).values()];
}
