import { fileOf, type CodeSymbol } from '../../analyze/api.js';
import { append } from '../../../shared/group-by.js';
import { findSeams, isDouble, type Seam } from './interfaces.js';
import { loadModel, type Model } from './model.js';
import { twinsAmong } from './shapes.js';
import { Usage, type Use } from './usage.js';

/** All that is known of a folder's structure. */
export class Codebase {
  readonly usage: Usage;
  readonly seams: Seam[];
  readonly twins: { types: CodeSymbol[]; fields: number }[];
  /** For each method, the interface methods through which it can be called. */
  private readonly declaredAs = new Map<CodeSymbol, { seam: Seam; declared: CodeSymbol }[]>();

  private constructor(readonly model: Model) {
    this.usage = new Usage(model);
    this.seams = findSeams(model);
    this.twins = twinsAmong(
      model,
      model.symbols.filter((symbol) => symbol.kind === 'type' && this.isOwn(symbol)),
    );
    for (const seam of this.seams) {
      for (const method of [...seam.implementations, ...seam.forwarders].flatMap((type) => model.membersOf(type))) {
        const declared = seam.methods.find(({ name }) => name === method.name);
        if (declared) append(this.declaredAs, method, { seam, declared });
      }
    }
  }

  static async load(dir: string): Promise<Codebase> {
    return new Codebase(await loadModel(dir));
  }

  /** Whether people wrote it for production. */
  readonly isOwn = (symbol: CodeSymbol): boolean =>
    !isDouble(symbol) && !this.model.isGenerated(symbol) && !fileOf(symbol).endsWith('.d.ts');

  /** The uses of a function, and for a method those of the interface methods that it stands behind. */
  callsOf(symbol: CodeSymbol): Use[] {
    const indirect = (this.declaredAs.get(symbol) ?? []).flatMap(({ declared }) => this.usage.of(declared));
    return [...this.usage.of(symbol), ...indirect.filter(({ certain, from }) => certain && from !== symbol)];
  }

  meetsSharedInterface(method: CodeSymbol): boolean {
    return this.declaredAs.get(method)?.some(({ seam }) => seam.implementations.length > 1) ?? false;
  }

  declaredIn(file: string): CodeSymbol[] {
    return this.model.resolver.program.module(file)?.symbols.filter(({ kind }) => kind !== 'statements') ?? [];
  }

  /** The declarations that a line lies in: a method and its class, say. */
  around(file: string, line: number): CodeSymbol[] {
    return this.declaredIn(file).filter((symbol) => symbol.line <= line && line <= symbol.endLine);
  }

  /** The declaration of a file that is called `name` or, failing that, that starts at `line`. */
  find(file: string, name: string, line = 0): CodeSymbol | undefined {
    const isNamed = (symbol: CodeSymbol): boolean => symbol.label === name || name.endsWith(`.${symbol.label}`);
    const startsHere = (symbol: CodeSymbol): boolean => symbol.line === line && symbol.kind !== 'field';
    return this.around(file, line).find(isNamed) ?? this.declaredIn(file).find(isNamed) ?? this.declaredIn(file).find(startsHere);
  }
}
