// The code that the user's hard constraint covers.
import { fileOf, pathMatcher, type CodeSymbol, type Codebase } from '../scan/api.js';
import { InputError } from '../shared/errors.js';

/** Whether a file, or the declaration `name` in it, is protected. */
export type Protection = (file: string, name?: string) => boolean;

/** An entry is a pattern in the syntax of `.gitignore`, with `#Name` after it for one declaration and its members. */
export function protectionOf(entries: string[]): Protection {
  const tests = entries.map((entry): Protection => {
    const [pattern = '', only] = entry.split('#');
    const matches = pathMatcher([pattern || '*']);
    return (file, name) => matches(file) && (only === undefined || `${name}.`.startsWith(`${only}.`));
  });
  return (file, name) => tests.some((test) => test(file, name));
}

export const covers = (isProtected: Protection, symbol: CodeSymbol): boolean => isProtected(fileOf(symbol), symbol.label);

/** A mistyped entry would protect nothing, and nobody would know. */
export function refuseEmptyEntries(entries: string[], files: string[], code: Codebase): void {
  for (const entry of entries) {
    const isProtected = protectionOf([entry]);
    if (files.some((file) => isProtected(file)) || code.model.symbols.some((symbol) => covers(isProtected, symbol))) continue;
    throw new InputError(
      `--protect ${entry} matches nothing. Give a path or glob from the project root, or FILE#Name for one declaration.`,
    );
  }
}
