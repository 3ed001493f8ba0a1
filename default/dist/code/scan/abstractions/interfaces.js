// Generated from scripts/code/scan/abstractions/interfaces.ts by `npm run compile`. Do not edit.
import { fileOf, isGo, returnsOf, signatureOf } from "../../analyze/api.js";
import { append } from "../../../shared/group-by.js";
import { forwardsTo } from "./shapes.js";
const DOUBLE_NAME = /^(mock|fake|stub|spy)|(Mock|Fake|Stub|Spy)$/i;
const DOUBLE_PATH = /(^|[/_.])(mocks?|fakes?|stubs?|testutils?|testing)[/_.]/;
const TYPE_PARAMETER = /^[*[\]]*([A-Z]\d?|T[A-Z][a-z]\w*)$/;
export function isDouble(symbol) {
  return symbol.module.entry.isTest || DOUBLE_NAME.test(symbol.owner ?? symbol.name) || DOUBLE_PATH.test(fileOf(symbol));
}
function sameSignature(method, declared) {
  const [given, wanted] = [signatureOf(method.code), signatureOf(declared.code)];
  return given.length === wanted.length && wanted.every((type, at) => type === given[at] || TYPE_PARAMETER.test(type));
}
function lineageOf({ resolver }, type) {
  const lineage = /* @__PURE__ */ new Set([type]);
  for (const known of lineage) {
    for (const base of known.type && isGo(known) ? [] : resolver.basesOf(known)) if (base.is === "instance") lineage.add(base.symbol);
  }
  return [...lineage];
}
export function findSeams(model) {
  const types = model.symbols.filter(({ kind, owner, bases }) => !owner && (kind === "type" || kind === "variable" && bases)).map((symbol) => {
    const lineage = lineageOf(model, symbol);
    const methods = lineage.flatMap(model.methodsOf);
    const isAbstract = symbol.abstract ?? (!isGo(symbol) && model.membersOf(symbol).some(({ abstract }) => abstract));
    return { symbol, lineage, isAbstract, methods: new Map(methods.toReversed().map((method) => [method.name, method])) };
  });
  const concrete = types.filter(({ isAbstract, methods }) => !isAbstract && methods.size > 0);
  const literals = literalImplementations(model);
  return types.filter(({ symbol, isAbstract, methods }) => isAbstract && methods.size > 0 && !symbol.module.entry.isTest).map(({ symbol, methods }) => {
    const required = [...methods.values()];
    const meeting = concrete.filter((type) => {
      if (isGo(type.symbol) !== isGo(symbol)) return false;
      if (!isGo(symbol))
        return type.lineage.includes(symbol) || required.length > 1 && required.every(({ name }) => type.methods.has(name));
      return required.every((declared) => {
        const method = type.methods.get(declared.name);
        return method && sameSignature(method, declared) && (declared.exported || method.module.entry.dir === declared.module.entry.dir);
      });
    });
    const onlyForwards = (type) => required.every(({ name }) => {
      const method = type.methods.get(name);
      const isPromoted = method && (method.abstract ?? meeting.some((other) => other !== type && other.symbol === model.ownerOf(method)));
      return method && (isGo(symbol) && isPromoted || forwardsTo(model, method)?.target !== void 0);
    });
    const real = meeting.filter((type) => !isDouble(type.symbol));
    const built = literals.get(symbol) ?? [];
    return {
      symbol,
      methods: required,
      implementations: [
        ...real.filter((type) => !onlyForwards(type)).map((type) => type.symbol),
        ...built.filter((maker) => !isDouble(maker))
      ],
      forwarders: real.filter(onlyForwards).map((type) => type.symbol),
      doubles: [...meeting.map((type) => type.symbol), ...built].filter(isDouble)
    };
  });
}
function literalImplementations({ resolver, symbols }) {
  const makers = /* @__PURE__ */ new Map();
  for (const symbol of symbols) {
    const result = isGo(symbol) ? void 0 : symbol.code?.results[0];
    const declared = result && resolver.instance(result, symbol);
    if (symbol.code && declared?.is === "instance" && returnsOf(symbol.code).some(({ value }) => value?.k === "composite")) {
      append(makers, declared.symbol, symbol);
    }
  }
  return makers;
}
