import type { Composite, Func } from '../lowering/ir.js';
import type { CodeSymbol, Module, SourceEntry } from './program.js';

/** What an expression stands for, as far as declarations tell. `pointer` and `nullable` repeat what its type says. */
export type Meaning = (
  | /** A function, a method or a class itself. */ { is: 'symbol'; symbol: CodeSymbol }
  | /** A value of a type in the repository, or an object literal that has a name. */ { is: 'instance'; symbol: CodeSymbol }
  | { is: 'closure'; func: Func; within: CodeSymbol }
  | { is: 'object'; node: Composite; within: CodeSymbol; isType?: true }
  | { is: 'list' | 'map'; element: () => Meaning }
  | /** A file, or the folder of a Go or Python package. */ { is: 'module'; path: string; importer: SourceEntry }
    /**
     * Something outside the repository, spelt from its import: `os/exec.Command`, `flask.request.args.get()`.
     * `unknown` is spelt from a name whose type nothing states: `req.query`.
     */
  | { is: 'external' | 'unknown'; label: string }
) & {
  pointer?: boolean;
  nullable?: boolean;
  /** The variable or field of the repository that holds it. */
  holder?: CodeSymbol;
};

export const UNKNOWN: Meaning = { is: 'unknown', label: '?' };

export function labelOf(meaning: Meaning): string {
  return meaning.is === 'external' || meaning.is === 'unknown' ? meaning.label : '';
}

/** An import path with nothing that changes between versions: no `node:`, no `/v2`. */
export function externalModule(from: string): Meaning {
  return { is: 'external', label: from.replace(/^node:/, '').replace(/\/v\d+(?=\/|$)/, '') };
}

/** What `exports` and `module.exports` stand for inside a CommonJS file. */
export function ownModule({ entry }: Module): Meaning {
  return { is: 'module', path: entry.path, importer: entry };
}

export function isPointerOrInterface(meaning: Meaning): boolean {
  return Boolean(meaning.pointer) || (meaning.is === 'instance' && Boolean(meaning.symbol.abstract));
}
