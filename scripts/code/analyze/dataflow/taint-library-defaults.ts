// What a call to code outside the repository does with its input, where no rule names it.
import { CLEAN, mixed, partOf, withParts, type Value } from './taint-value.js';

/** These give a stored value. The key that picks it does not end up in it. */
const LOOKUP = /^(get|Get|Load|pop|at|find|findLast|getlist)$/;
const KEEPS_ELEMENTS = /^(filter|slice|sort|toSorted|reverse|copy|values)$/;
const APPENDS = /^(push|unshift|append|extend|insert|add|update|set|Add|Set|Store|write|Write(String|Byte|Rune)?)$/;
/** What comes back from these is someone else's answer, not the input again. */
const ASKS_ELSEWHERE =
  /^(fetch|axios|got|requests|httpx|net\/http\.(Get|Post|Client|DefaultClient))\b|\b(Span|Tracer|[lL]og(ger)?|redis|objects)\b/;
/** A row is what the database holds, not the input that selected it. */
const FETCHES_ROWS =
  /\.query(\(\))?\.(filter|filter_by|join|order_by)\b|\.(get_object_or_404|find(One|Unique|First|Many|ById|ByPk|All)|fetch(one|all|many))$/;

export function appendsToReceiver(name: string): boolean {
  return APPENDS.test(name);
}

export function libraryResult(label: string, name: string, receiver: Value, args: Value[]): Value {
  const [first = CLEAN, ...rest] = args;
  if (label === 'append')
    return withParts(
      first,
      rest.map((value) => ['*', value]),
    );
  if (LOOKUP.test(name))
    return [partOf(receiver, first.text), ...(name === 'get' ? rest : [])].reduce((a, b) => (b === CLEAN ? a : mixed([a, b])));
  if (/^(items|entries|keys)$/.test(name)) {
    // Keys that the code itself wrote are clean, whatever their values are.
    const map = label.startsWith('Object.') ? first : receiver;
    const key = { taints: map.taints };
    return withParts(CLEAN, [
      [
        '*',
        name === 'keys'
          ? key
          : withParts(CLEAN, [
              ['0', key],
              ['1', partOf(map)],
            ]),
      ],
    ]);
  }
  if (KEEPS_ELEMENTS.test(name) && receiver.parts) return receiver;
  if (ASKS_ELSEWHERE.test(label) || FETCHES_ROWS.test(label)) return CLEAN;
  // Removing every character outside a list is as good as checking against it.
  if (
    /^(replace|replaceAll|sub|ReplaceAllString)$/.test(name) &&
    [receiver, first].some(({ text, taints }) => taints.length === 0 && isStrictFilter(text, name))
  )
    return CLEAN;
  return mixed([receiver, ...args]);
}

function isStrictFilter(pattern = '', method: string): boolean {
  return /^\/?(\[\^[\w\\-]+\]|\\[WD])\+?(\/\w*)?$/.test(pattern) && (method !== 'replace' || /\/\w*g\w*$/.test(pattern));
}
