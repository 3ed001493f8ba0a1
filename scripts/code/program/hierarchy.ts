// Which methods a call through an interface or a base class may run.
import { lastName, signatureOf } from '../lowering/inspect.js';
import type { CodeSymbol, SourceEntry } from './program.js';
import type { Resolver } from './resolver.js';
import { isGo, membersInFile } from './symbols.js';

export class Hierarchy {
  private interfaceFiles?: SourceEntry[];
  private readonly found = new Map<CodeSymbol, CodeSymbol[]>();

  constructor(private readonly resolver: Resolver) {}

  private typeOf(method: CodeSymbol): CodeSymbol | undefined {
    const owner = this.resolver.ownerOf(method);
    return owner.is === 'instance' ? owner.symbol : undefined;
  }

  private inherits(type: CodeSymbol, ancestor: CodeSymbol, depth = 0): boolean {
    return (
      depth < 10 &&
      this.resolver
        .basesOf(type)
        .some((base) => base.is === 'instance' && (base.symbol === ancestor || this.inherits(base.symbol, ancestor, depth + 1)))
    );
  }

  /** Two packages may each have a type of the same name. */
  private sameResultTypes(a: CodeSymbol, b: CodeSymbol): boolean {
    const [first, second] = [a, b].map((symbol) => symbol.code?.results[0] && this.resolver.instance(symbol.code.results[0], symbol));
    return (
      first?.is !== 'instance' ||
      second?.is !== 'instance' ||
      first.symbol === second.symbol ||
      Boolean(first.symbol.type ?? second.symbol.type)
    );
  }

  /** Whether a call of `declared` may run `method`. */
  overrides(method: CodeSymbol, declared: CodeSymbol): boolean {
    if (method === declared || method.name !== declared.name || !method.code || !declared.code || method.kind !== 'method') return false;
    const inGo = isGo(method);
    if (inGo && (!declared.abstract || signatureOf(method.code).join() !== signatureOf(declared.code).join())) return false;
    if (inGo && !this.sameResultTypes(method, declared)) return false;
    const [type, base] = [this.typeOf(method), this.typeOf(declared)];
    if (!type || !base) return false;
    if (!inGo && this.inherits(type, base)) return true;
    // Go's and TypeScript's interfaces and Python's protocols are met by having the methods, without saying so.
    if (!base.abstract && !base.bases?.some((name) => lastName(name) === 'Protocol')) return false;
    const required = membersInFile(base, 'method');
    return required.every(({ name }) => this.resolver.member({ is: 'instance', symbol: type }, name).is === 'symbol');
  }

  /** The interface methods outside tests that a Go method implements. */
  goInterfacesOf(method: CodeSymbol): CodeSymbol[] {
    const { program } = this.resolver;
    const files = (this.interfaceFiles ??= program.mentioning('interface').filter(({ family, isTest }) => family === 'go' && !isTest));
    const likely = new Set([
      ...program.mentioning(method.name, files, 'opening'),
      ...program.mentioning(`interface ${method.name}`, files, 'headline'),
    ]);
    return program
      .load([...likely])
      .flatMap(({ byName }) => byName.get(method.name) ?? [])
      .filter((declared) => this.overrides(method, declared));
  }

  /** The methods outside tests that stand in for an abstract one. */
  implementations(declared: CodeSymbol): CodeSymbol[] {
    let methods = this.found.get(declared);
    if (!methods) {
      const { program } = this.resolver;
      const { family } = declared.module.entry;
      const files = program
        .mentioning(declared.name, undefined, family === 'go' ? 'headline' : undefined)
        .filter((file) => file.family === family && !file.isTest);
      methods = program
        .load(files)
        .flatMap(({ byName }) => byName.get(declared.name) ?? [])
        .filter((method) => !method.abstract && this.overrides(method, declared));
      this.found.set(declared, methods);
    }
    return methods;
  }
}
