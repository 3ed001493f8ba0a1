// Requirement ids: FR-001 in Ring's templates, and whatever else people use.

export const ID = String.raw`(?:[A-Z]{1,6}(?:-[A-Z]{1,10}){0,2}-?|(?:n?fr|req)-)\d+(?:\.\d+)*[a-z]?`;
/** Prefixes that mean a requirement under any heading. */
export const USUAL_ID = /^(N?FR|REQ|RN?F)[-\d]/i;
const ANY_ID = new RegExp(String.raw`(?<![\w-])${ID}(?![\w-])`, 'g');

/** The same for `FR-1`, `fr-001` and `FR001`. */
export function keyOf(id: string): string {
  return id.toUpperCase().replace(/-?(?<![\d.])0*(?=\d)/g, '');
}

/** The same id, or a whole and its part, as `REQ-2` and `REQ-2.1` are. */
export function areRelated(one: string, other: string): boolean {
  const [a, b] = [`${keyOf(one)}.`, `${keyOf(other)}.`];
  return a.startsWith(b) || b.startsWith(a);
}

/** Everything shaped like an id, which includes `UTF-8`. */
export function idsIn(text: string): string[] {
  return text.match(ANY_ID) ?? [];
}

/** Whether a word in prose is surely meant as a requirement's id. */
export function hasUsualPrefix(id: string): boolean {
  return USUAL_ID.test(id) && /-\d/.test(id);
}
