// Which types meet each interface.
import { fileOf, isGo, returnsOf, signatureOf, type CodeSymbol } from '../../analyze/api.js';
import { append } from '../../../shared/group-by.js';
import type { Model } from './model.js';
import { forwardsTo } from './shapes.js';

export interface Seam {
  symbol: CodeSymbol;
  methods: CodeSymbol[];
  implementations: CodeSymbol[];
  /** They have its methods, and only pass each call on: no second way of doing the work. */
  forwarders: CodeSymbol[];
  doubles: CodeSymbol[];
}

const DOUBLE_NAME = /^(mock|fake|stub|spy)|(Mock|Fake|Stub|Spy)$/i;
const DOUBLE_PATH = /(^|[/_.])(mocks?|fakes?|stubs?|testutils?|testing)[/_.]/;
const TYPE_PARAMETER = /^[*[\]]*([A-Z]\d?|T[A-Z][a-z]\w*)$/;

export function isDouble(symbol: CodeSymbol): boolean {
  return symbol.module.entry.isTest || DOUBLE_NAME.test(symbol.owner ?? symbol.name) || DOUBLE_PATH.test(fileOf(symbol));
}

function sameSignature(method: CodeSymbol, declared: CodeSymbol): boolean {
  const [given, wanted] = [signatureOf(method.code), signatureOf(declared.code)];
  return given.length === wanted.length && wanted.every((type, at) => type === given[at] || TYPE_PARAMETER.test(type));
}

/** The type, then all that it embeds, extends or implements. */
function lineageOf({ resolver }: Model, type: CodeSymbol): CodeSymbol[] {
  const lineage = new Set([type]);
  for (const known of lineage) {
    // `type B A` takes A's fields, and none of its methods.
    for (const base of known.type && isGo(known) ? [] : resolver.basesOf(known)) if (base.is === 'instance') lineage.add(base.symbol);
  }
  return [...lineage];
}

export function findSeams(model: Model): Seam[] {
  const types = model.symbols
    .filter(({ kind, owner, bases }) => !owner && (kind === 'type' || (kind === 'variable' && bases)))
    .map((symbol) => {
      const lineage = lineageOf(model, symbol);
      const methods = lineage.flatMap(model.methodsOf);
      const isAbstract = symbol.abstract ?? (!isGo(symbol) && model.membersOf(symbol).some(({ abstract }) => abstract));
      return { symbol, lineage, isAbstract, methods: new Map(methods.toReversed().map((method) => [method.name, method])) };
    });
  const concrete = types.filter(({ isAbstract, methods }) => !isAbstract && methods.size > 0);
  const literals = literalImplementations(model);
  return types
    .filter(({ symbol, isAbstract, methods }) => isAbstract && methods.size > 0 && !symbol.module.entry.isTest)
    .map(({ symbol, methods }) => {
      const required = [...methods.values()];
      const meeting = concrete.filter((type) => {
        if (isGo(type.symbol) !== isGo(symbol)) return false;
        // In TypeScript a lone `get` or `run` matches too much, unless the class says that it means this one.
        if (!isGo(symbol))
          return type.lineage.includes(symbol) || (required.length > 1 && required.every(({ name }) => type.methods.has(name)));
        return required.every((declared) => {
          const method = type.methods.get(declared.name);
          return method && sameSignature(method, declared) && (declared.exported || method.module.entry.dir === declared.module.entry.dir);
        });
      });
      const onlyForwards = (type: (typeof types)[number]): boolean =>
        required.every(({ name }) => {
          const method = type.methods.get(name);
          const isPromoted =
            method && (method.abstract ?? meeting.some((other) => other !== type && other.symbol === model.ownerOf(method)));
          // Passing a call to the project's own code adds no behaviour. Passing it to a library is an adapter at work.
          return method && ((isGo(symbol) && isPromoted) || forwardsTo(model, method)?.target !== undefined);
        });
      const real = meeting.filter((type) => !isDouble(type.symbol));
      const built = literals.get(symbol) ?? [];
      return {
        symbol,
        methods: required,
        implementations: [
          ...real.filter((type) => !onlyForwards(type)).map((type) => type.symbol),
          ...built.filter((maker) => !isDouble(maker)),
        ],
        forwarders: real.filter(onlyForwards).map((type) => type.symbol),
        doubles: [...meeting.map((type) => type.symbol), ...built].filter(isDouble),
      };
    });
}

/** TypeScript functions that return an object literal as an interface, by that interface. */
function literalImplementations({ resolver, symbols }: Model): Map<CodeSymbol, CodeSymbol[]> {
  const makers = new Map<CodeSymbol, CodeSymbol[]>();
  for (const symbol of symbols) {
    const result = isGo(symbol) ? undefined : symbol.code?.results[0];
    const declared = result && resolver.instance(result, symbol);
    if (symbol.code && declared?.is === 'instance' && returnsOf(symbol.code).some(({ value }) => value?.k === 'composite')) {
      append(makers, declared.symbol, symbol);
    }
  }
  return makers;
}
