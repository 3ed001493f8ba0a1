// Generated from scripts/audits/simplify/constraint.ts by `npm run compile`. Do not edit.
import { fileOf, pathMatcher, publicMembersOf } from "../../code/scan/api.js";
import { InputError } from "../../shared/errors.js";
function namedBy(entries) {
  const tests = entries.map((entry) => {
    const [pattern = "", only] = entry.split("#");
    const matches = pathMatcher([pattern || "*"]);
    return (file, name) => matches(file) && (only === void 0 || `${name}.`.startsWith(`${only}.`));
  });
  return (file, name) => tests.some((test) => test(file, name));
}
export const covers = (isProtected, symbol) => isProtected(fileOf(symbol), symbol.label);
export function protectionOf(entries, { model }) {
  const isNamed = namedBy(entries);
  const members = model.symbols.filter((symbol) => covers(isNamed, symbol)).flatMap((type) => publicMembersOf(model, type));
  const places = new Set(members.map((member) => `${fileOf(member)}#${member.label}`));
  return (file, name) => isNamed(file, name) || places.has(`${file}#${name}`);
}
export function describeProtection({ protect, protect_exported }) {
  return [...protect, ...protect_exported ? ["the name and signature of anything exported"] : []];
}
export function refuseEmptyEntries(entries, files, code) {
  for (const entry of entries) {
    const isProtected = namedBy([entry]);
    if (files.some((file) => isProtected(file)) || code.model.symbols.some((symbol) => covers(isProtected, symbol))) continue;
    throw new InputError(
      `--protect ${entry} matches nothing. Give a path or glob from the project root, or FILE#Name for one declaration.`
    );
  }
}
