// Generated from scripts/simplify/constraint.ts by `npm run compile`. Do not edit.
import { fileOf, pathMatcher } from "../scan/api.js";
import { InputError } from "../shared/errors.js";
export function protectionOf(entries) {
  const tests = entries.map((entry) => {
    const [pattern = "", only] = entry.split("#");
    const matches = pathMatcher([pattern || "*"]);
    return (file, name) => matches(file) && (only === void 0 || `${name}.`.startsWith(`${only}.`));
  });
  return (file, name) => tests.some((test) => test(file, name));
}
export const covers = (isProtected, symbol) => isProtected(fileOf(symbol), symbol.label);
export function refuseEmptyEntries(entries, files, code) {
  for (const entry of entries) {
    const isProtected = protectionOf([entry]);
    if (files.some((file) => isProtected(file)) || code.model.symbols.some((symbol) => covers(isProtected, symbol))) continue;
    throw new InputError(
      `--protect ${entry} matches nothing. Give a path or glob from the project root, or FILE#Name for one declaration.`
    );
  }
}
