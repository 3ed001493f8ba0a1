// Generated from scripts/code/scan/abstractions/surface.ts by `npm run compile`. Do not edit.
import { fileOf, isGo, present, walk } from "../../analyze/api.js";
const isVisible = (member, { ownerOf }) => member.exported || !isGo(member) && !ownerOf(member)?.exported && !/^[#_]/.test(member.name);
export function publicMembersOf(model, type) {
  const lineage = /* @__PURE__ */ new Set([type]);
  for (const known of lineage) for (const base of model.resolver.basesOf(known)) if (base.is === "instance") lineage.add(base.symbol);
  return [...lineage].flatMap((known) => model.membersOf(known)).filter((member) => isVisible(member, model));
}
function isImportable(symbol) {
  if (!symbol.exported || symbol.owner || symbol.module.entry.isTest) return false;
  return !isGo(symbol) || symbol.module.packageName !== "main" && !/(^|\/)internal\//.test(fileOf(symbol));
}
function typesInSignature({ resolver }, symbol) {
  const { code, type } = symbol;
  const found = [];
  for (const declared of [...present(type), ...code?.params.flatMap((param) => present(param.type)) ?? [], ...code?.results ?? []]) {
    walk(declared, (node) => {
      const meaning = node.k === "name" || node.k === "member" ? resolver.instance(node, symbol) : void 0;
      if (meaning?.is === "instance") found.push(meaning.symbol);
    });
  }
  return found;
}
export function exportedSurface(model) {
  const surface = new Set(model.symbols.filter(isImportable));
  for (const symbol of surface)
    for (const next of [...publicMembersOf(model, symbol), ...typesInSignature(model, symbol)]) surface.add(next);
  return surface;
}
