// Generated from scripts/code/analyze/dataflow/taint-library-defaults.ts by `npm run compile`. Do not edit.
import { CLEAN, mixed, partOf, withParts } from "./taint-value.js";
const LOOKUP = /^(get|Get|Load|pop|at|find|findLast|getlist)$/;
const KEEPS_ELEMENTS = /^(filter|slice|sort|toSorted|reverse|copy|values)$/;
const APPENDS = /^(push|unshift|append|extend|insert|add|update|set|Add|Set|Store|write|Write(String|Byte|Rune)?)$/;
const ASKS_ELSEWHERE = /^(fetch|axios|got|requests|httpx|net\/http\.(Get|Post|Client|DefaultClient))\b|\b(Span|Tracer|[lL]og(ger)?|redis|objects)\b/;
const FETCHES_ROWS = /\.query(\(\))?\.(filter|filter_by|join|order_by)\b|\.(get_object_or_404|find(One|Unique|First|Many|ById|ByPk|All)|fetch(one|all|many))$/;
export function appendsToReceiver(name) {
  return APPENDS.test(name);
}
export function libraryResult(label, name, receiver, args) {
  const [first = CLEAN, ...rest] = args;
  if (label === "append")
    return withParts(
      first,
      rest.map((value) => ["*", value])
    );
  if (LOOKUP.test(name))
    return [partOf(receiver, first.text), ...name === "get" ? rest : []].reduce((a, b) => b === CLEAN ? a : mixed([a, b]));
  if (/^(items|entries|keys)$/.test(name)) {
    const map = label.startsWith("Object.") ? first : receiver;
    const key = { taints: map.taints };
    return withParts(CLEAN, [
      [
        "*",
        name === "keys" ? key : withParts(CLEAN, [
          ["0", key],
          ["1", partOf(map)]
        ])
      ]
    ]);
  }
  if (KEEPS_ELEMENTS.test(name) && receiver.parts) return receiver;
  if (ASKS_ELSEWHERE.test(label) || FETCHES_ROWS.test(label)) return CLEAN;
  if (/^(replace|replaceAll|sub|ReplaceAllString)$/.test(name) && [receiver, first].some(({ text, taints }) => taints.length === 0 && isStrictFilter(text, name)))
    return CLEAN;
  return mixed([receiver, ...args]);
}
function isStrictFilter(pattern = "", method) {
  return /^\/?(\[\^[\w\\-]+\]|\\[WD])\+?(\/\w*)?$/.test(pattern) && (method !== "replace" || /\/\w*g\w*$/.test(pattern));
}
