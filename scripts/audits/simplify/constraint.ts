// The code that the user's hard constraint covers.
import { fileOf, pathMatcher, publicMembersOf, type CodeSymbol, type Codebase } from '../../code/scan/api.js';
import { InputError } from '../../shared/errors.js';
import type { Settings } from './formats.js';

/** Whether a file, or the declaration `name` in it, is protected. */
export type Protection = (file: string, name?: string) => boolean;

/** An entry is a pattern in the syntax of `.gitignore`, with `#Name` after it for one declaration and its members. */
function namedBy(entries: string[]): Protection {
  const tests = entries.map((entry): Protection => {
    const [pattern = '', only] = entry.split('#');
    const matches = pathMatcher([pattern || '*']);
    return (file, name) => matches(file) && (only === undefined || `${name}.`.startsWith(`${only}.`));
  });
  return (file, name) => tests.some((test) => test(file, name));
}

export const covers = (isProtected: Protection, symbol: CodeSymbol): boolean => isProtected(fileOf(symbol), symbol.label);

/** What the entries name, and the public members of the types among it, wherever those are declared. */
export function protectionOf(entries: string[], { model }: Codebase): Protection {
  const isNamed = namedBy(entries);
  const members = model.symbols.filter((symbol) => covers(isNamed, symbol)).flatMap((type) => publicMembersOf(model, type));
  const places = new Set(members.map((member) => `${fileOf(member)}#${member.label}`));
  return (file, name) => isNamed(file, name) || places.has(`${file}#${name}`);
}

/** The protected code, for a brief, a report or a task. */
export function describeProtection({ protect, protect_exported }: Settings): string[] {
  return [...protect, ...(protect_exported ? ['the name and signature of anything exported'] : [])];
}

/** A mistyped entry would protect nothing, and nobody would know. */
export function refuseEmptyEntries(entries: string[], files: string[], code: Codebase): void {
  for (const entry of entries) {
    const isProtected = namedBy([entry]);
    if (files.some((file) => isProtected(file)) || code.model.symbols.some((symbol) => covers(isProtected, symbol))) continue;
    throw new InputError(
      `--protect ${entry} matches nothing. Give a path or glob from the project root, or FILE#Name for one declaration.`,
    );
  }
}
