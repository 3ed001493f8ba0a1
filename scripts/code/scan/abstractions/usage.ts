// Who names whom: calls, functions passed as values, and types in signatures, fields and literals.
import { bindingOf, codeRunBy, fileOf, isGo, present, walk, type CodeSymbol, type Node } from '../../analyze/api.js';
import { append, groupBy } from '../../../shared/group-by.js';
import type { Model } from './model.js';

export interface Use {
  from: CodeSymbol;
  line: number;
  /** False where the receiver is unknown, so that only the name matches. */
  certain: boolean;
}

export const inTest = ({ from }: Use): boolean => from.module.entry.isTest;

/** A use that is known to be there, outside tests. */
export const isRealUse = (use: Use): boolean => use.certain && !inTest(use);

/** An exported function is a member of its module, which may have been loaded in a way that the resolver cannot follow. */
const canBeMember = (symbol: CodeSymbol): boolean =>
  symbol.kind === 'method' || (symbol.kind === 'function' && symbol.exported && !isGo(symbol));

function typesIn(node: Node): Node[] {
  if (node.k === 'func') return [...node.params.flatMap(({ type }) => present(type)), ...node.results];
  return node.k === 'assign' || node.k === 'cast' || node.k === 'composite' ? present(node.type) : [];
}

export class Usage {
  private readonly direct = new Map<CodeSymbol, Use[]>();
  /** By name. Kept apart, since one `x.Get()` would else be stored for every `Get` there is. */
  private readonly byName = new Map<string, Use[]>();

  constructor(private readonly model: Model) {
    const memberNames = new Set(model.symbols.filter(canBeMember).map(({ name }) => name));
    for (const from of model.symbols) {
      const visit = (node: Node): void => {
        for (const type of typesIn(node)) walk(type, visit);
        if (node.k !== 'member' && (node.k !== 'name' || bindingOf(node, from))) return;
        const meaning = model.resolver.meaning(node, from);
        const target = meaning.holder ?? (meaning.is === 'symbol' ? meaning.symbol : undefined);
        if (target) append(this.direct, target, { from, line: node.line, certain: true });
        else if (node.k === 'member' && meaning.is === 'unknown' && memberNames.has(node.name)) {
          append(this.byName, node.name, { from, line: node.line, certain: false });
        }
      };
      for (const node of [...codeRunBy(from), ...present(from.type), ...(from.bases ?? [])]) walk(node, visit);
    }
  }

  /** The places outside the symbol that name it. */
  of(symbol: CodeSymbol): Use[] {
    const namesakes = canBeMember(symbol) ? (this.byName.get(symbol.name) ?? []) : [];
    return [...(this.direct.get(symbol) ?? []), ...namesakes.filter(({ from }) => isGo(from) === isGo(symbol))].filter(
      ({ from }) => from !== symbol,
    );
  }

  /** As `of`, for a type together with its members. */
  ofWhole(symbol: CodeSymbol): Use[] {
    const whole = new Set(this.model.withMembers(symbol));
    return [...whole].flatMap((part) => this.of(part)).filter(({ from }) => !whole.has(from));
  }

  /** The types and functions outside tests that call a type's methods. */
  consumersOf(type: CodeSymbol): CodeSymbol[] {
    const methods = this.model.membersOf(type).filter(({ kind }) => kind === 'method');
    const users = methods.flatMap((method) => this.of(method)).filter(isRealUse);
    return [...new Set(users.map(({ from }) => this.model.ownerOf(from) ?? from))].filter((consumer) => consumer !== type);
  }
}

/** One use for each calling declaration. */
export function distinctCallers(uses: Use[]): Use[] {
  return [...groupBy(uses, ({ from }) => `${fileOf(from)} ${from.label}`).values()].flatMap((group) => group.slice(0, 1));
}
