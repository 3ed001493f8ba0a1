// Generated from scripts/code/program/resolve-members.ts by `npm run compile`. Do not edit.
import { lastName, walk } from "../lowering/inspect.js";
import { block } from "../lowering/ir.js";
import { UNKNOWN } from "./meaning.js";
import { returnedBy } from "./resolve-calls.js";
import { CONSTRUCTORS, isGo } from "./symbols.js";
export function valueOf(resolver, symbol) {
  const { kind, type, value, code, name } = symbol;
  if (code?.decorators?.some((decorator) => lastName(decorator).endsWith("property")))
    return { ...returnedBy(resolver, code, symbol, 0), holder: symbol };
  if (code || kind !== "variable" && kind !== "field") return { is: "symbol", symbol };
  if (symbol.bases) return { is: "instance", symbol, holder: symbol };
  let meaning = type ? resolver.instance(type, symbol) : UNKNOWN;
  if (meaning.is === "unknown" && value) meaning = resolver.meaning(value, symbol);
  return { ...meaning.is === "unknown" && meaning.label.startsWith("?") ? { is: "unknown", label: name } : meaning, holder: symbol };
}
export function typeMember(resolver, type, name, seen) {
  if (seen.has(type)) return void 0;
  seen.add(type);
  const own = resolver.names.declared(type.module, name, type.name);
  const declared = own && valueOf(resolver, own);
  if (declared && declared.is !== "unknown") return declared;
  const entry = type.value?.k === "composite" ? type.value.entries.findLast(({ key }) => key === name) : void 0;
  const assigned = entry ? resolver.meaning(entry.value, type) : assignedInConstructor(resolver, type, name);
  if (assigned ?? declared) return assigned ?? declared;
  let outside;
  for (const base of resolver.basesOf(type)) {
    if (base.is === "external") outside ??= { is: "external", label: `${base.label}.${name}` };
    const inherited = base.is === "instance" ? typeMember(resolver, base.symbol, name, seen) : void 0;
    if (inherited) return inherited;
  }
  return outside;
}
function assignedInConstructor(resolver, type, name) {
  const constructor = isGo(type) ? void 0 : CONSTRUCTORS.map((word) => resolver.names.declared(type.module, word, type.name)).find(Boolean);
  let found;
  if (!constructor?.code) return void 0;
  const { body, receiver } = constructor.code;
  walk(block(body), (node) => {
    const target = node.k === "assign" ? node.targets[0] : void 0;
    if (node.k !== "assign" || target?.k !== "member" || target.name !== name || lastName(target.of) !== receiver) return;
    const meaning = node.type ? resolver.instance(node.type, constructor) : node.value ? resolver.meaning(node.value, constructor) : UNKNOWN;
    if (meaning.is !== "unknown") found ??= meaning;
  });
  return found;
}
