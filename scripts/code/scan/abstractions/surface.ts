// What callers outside the repository can reach.
import { fileOf, isGo, present, walk, type CodeSymbol } from '../../analyze/api.js';
import type { Model } from './model.js';

/** A JavaScript member counts as exported only with its class, so that of a hidden base class is judged by its name. */
const isVisible = (member: CodeSymbol, { ownerOf }: Model): boolean =>
  member.exported || (!isGo(member) && !ownerOf(member)?.exported && !/^[#_]/.test(member.name));

/** The public methods and fields of a type, with those that it has by embedding or extending another. */
export function publicMembersOf(model: Model, type: CodeSymbol): CodeSymbol[] {
  const lineage = new Set([type]);
  for (const known of lineage) for (const base of model.resolver.basesOf(known)) if (base.is === 'instance') lineage.add(base.symbol);
  return [...lineage].flatMap((known) => model.membersOf(known)).filter((member) => isVisible(member, model));
}

function isImportable(symbol: CodeSymbol): boolean {
  if (!symbol.exported || symbol.owner || symbol.module.entry.isTest) return false;
  return !isGo(symbol) || (symbol.module.packageName !== 'main' && !/(^|\/)internal\//.test(fileOf(symbol)));
}

function typesInSignature({ resolver }: Model, symbol: CodeSymbol): CodeSymbol[] {
  const { code, type } = symbol;
  const found: CodeSymbol[] = [];
  for (const declared of [...present(type), ...(code?.params.flatMap((param) => present(param.type)) ?? []), ...(code?.results ?? [])]) {
    walk(declared, (node) => {
      const meaning = node.k === 'name' || node.k === 'member' ? resolver.instance(node, symbol) : undefined;
      if (meaning?.is === 'instance') found.push(meaning.symbol);
    });
  }
  return found;
}

/** What is exported, its public members, and the types in their signatures, whose methods a caller can use without naming them. */
export function exportedSurface(model: Model): Set<CodeSymbol> {
  const surface = new Set(model.symbols.filter(isImportable));
  for (const symbol of surface)
    for (const next of [...publicMembersOf(model, symbol), ...typesInSignature(model, symbol)]) surface.add(next);
  return surface;
}
