// Generated from scripts/code/scan/abstractions/usage.ts by `npm run compile`. Do not edit.
import { bindingOf, codeRunBy, fileOf, isGo, present, walk } from "../../analyze/api.js";
import { append, groupBy } from "../../../shared/group-by.js";
export const inTest = ({ from }) => from.module.entry.isTest;
export const isRealUse = (use) => use.certain && !inTest(use);
const canBeMember = (symbol) => symbol.kind === "method" || symbol.kind === "function" && symbol.exported && !isGo(symbol);
function typesIn(node) {
  if (node.k === "func") return [...node.params.flatMap(({ type }) => present(type)), ...node.results];
  return node.k === "assign" || node.k === "cast" || node.k === "composite" ? present(node.type) : [];
}
export class Usage {
  constructor(model) {
    this.model = model;
    const memberNames = new Set(model.symbols.filter(canBeMember).map(({ name }) => name));
    for (const from of model.symbols) {
      const visit = (node) => {
        for (const type of typesIn(node)) walk(type, visit);
        if (node.k !== "member" && (node.k !== "name" || bindingOf(node, from))) return;
        const meaning = model.resolver.meaning(node, from);
        const target = meaning.holder ?? (meaning.is === "symbol" ? meaning.symbol : void 0);
        if (target) append(this.direct, target, { from, line: node.line, certain: true });
        else if (node.k === "member" && meaning.is === "unknown" && memberNames.has(node.name)) {
          append(this.byName, node.name, { from, line: node.line, certain: false });
        }
      };
      for (const node of [...codeRunBy(from), ...present(from.type), ...from.bases ?? []]) walk(node, visit);
    }
  }
  model;
  direct = /* @__PURE__ */ new Map();
  /** By name. Kept apart, since one `x.Get()` would else be stored for every `Get` there is. */
  byName = /* @__PURE__ */ new Map();
  /** The places outside the symbol that name it. */
  of(symbol) {
    const namesakes = canBeMember(symbol) ? this.byName.get(symbol.name) ?? [] : [];
    return [...this.direct.get(symbol) ?? [], ...namesakes.filter(({ from }) => isGo(from) === isGo(symbol))].filter(
      ({ from }) => from !== symbol
    );
  }
  /** As `of`, for a type together with its members. */
  ofWhole(symbol) {
    const whole = new Set(this.model.withMembers(symbol));
    return [...whole].flatMap((part) => this.of(part)).filter(({ from }) => !whole.has(from));
  }
  /** The types and functions outside tests that call a type's methods. */
  consumersOf(type) {
    const methods = this.model.membersOf(type).filter(({ kind }) => kind === "method");
    const users = methods.flatMap((method) => this.of(method)).filter(isRealUse);
    return [...new Set(users.map(({ from }) => this.model.ownerOf(from) ?? from))].filter((consumer) => consumer !== type);
  }
}
export function distinctCallers(uses) {
  return [...groupBy(uses, ({ from }) => `${fileOf(from)} ${from.label}`).values()].flatMap((group) => group.slice(0, 1));
}
