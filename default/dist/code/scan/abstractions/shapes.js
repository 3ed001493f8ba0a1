// Generated from scripts/code/scan/abstractions/shapes.ts by `npm run compile`. Do not edit.
import { bindingOf, isGo, returnsOf, spell, typeName } from "../../analyze/api.js";
import { groupBy } from "../../../shared/group-by.js";
const unwrap = (node, ...operators) => node?.k === "op" && node.args.length === 1 && operators.includes(node.op) ? unwrap(node.args[0], ...operators) : node;
const isPath = (node) => node.k === "name" || node.k === "member" && isPath(node.of);
const NOT_DATA = /(Handler|Service|UseCase|Error)$/;
const rootOf = (node) => node.k === "member" ? rootOf(node.of) : node;
function soleExpression({ code }) {
  const [only, ...others] = code?.body.filter((node) => node.k !== "assign" || node.value) ?? [];
  if (others.length > 0) return void 0;
  return unwrap(only?.k === "jump" && only.how === "return" ? only.value : only, "await");
}
export function forwardsTo({ resolver }, symbol) {
  const { code, name } = symbol;
  const call = soleExpression(symbol);
  if (!code || call?.k !== "call" || !isPath(call.callee) || code.decorators?.length || ["main", "init", "constructor"].includes(name))
    return void 0;
  const args = call.args.map(({ value }) => unwrap(value, "spread"));
  if (args.length !== code.params.length || code.params.some(({ fallback }) => fallback)) return void 0;
  if (!args.every((arg, at) => arg?.k === "name" && arg.name === code.params[at]?.name)) return void 0;
  const root = rootOf(call.callee);
  const meaning = resolver.meaning(call.callee, symbol);
  const isBuiltIn = call.callee.k === "name" && meaning.is === "external" && meaning.label === call.callee.name;
  const isType = meaning.is === "symbol" && meaning.symbol.kind === "type";
  if (isBuiltIn || isType || root.k === "name" && bindingOf(root, symbol)?.param) return void 0;
  return { callee: spell(call.callee), target: meaning.is === "symbol" ? meaning.symbol : void 0 };
}
export function copiedFields(symbol) {
  const built = unwrap(soleExpression(symbol), "&");
  if (built?.k !== "composite") return 0;
  const sources = built.entries.map(
    ({ key, value }) => value.k === "member" && value.of.k === "name" && key?.toLowerCase() === value.name.toLowerCase() ? bindingOf(value.of, symbol) : void 0
  );
  return sources.every((source) => source && source === sources[0]) ? sources.length : 0;
}
export function returnsConstant(symbol) {
  return symbol.code?.params.length === 0 && soleExpression(symbol)?.k === "literal";
}
export function dispatchesToOne({ code }) {
  const [first, ...others] = code?.body ?? [];
  const statement = first?.k === "block" ? first.body.at(-1) : first;
  if (others.length > 1 || statement?.k !== "loop" || !statement.once || statement.body.k !== "if") return false;
  const { test, otherwise } = statement.body;
  return test.k === "op" && test.op === "==" && otherwise?.k !== "if";
}
export function alwaysBuilds({ resolver }, symbol) {
  const { code } = symbol;
  const declared = code?.results[0] && resolver.instance(code.results[0], symbol);
  if (!code || declared?.is !== "instance" || !declared.symbol.abstract) return void 0;
  const values = returnsOf(code).map(
    ({ value }) => code.results.length > 1 && value?.k === "composite" ? value.entries[0]?.value : value
  );
  const built = values.flatMap((value) => value && value.k !== "nil" ? [resolver.meaning(value, symbol)] : []);
  const [only, ...others] = new Set(built.map((meaning) => meaning.is === "instance" && !meaning.holder ? meaning.symbol : void 0));
  return others.length === 0 && !only?.abstract ? only : void 0;
}
export function twinsAmong(model, types) {
  const fieldsOf = (type) => model.membersOf(type).filter(({ kind }) => kind === "field");
  const isData = (type) => {
    const hasMethods = model.membersOf(type).some(({ kind }) => kind === "method");
    const isOpenStruct = isGo(type) && !NOT_DATA.test(type.name) && fieldsOf(type).every(({ exported }) => exported);
    return fieldsOf(type).length >= 2 && (!hasMethods || isOpenStruct);
  };
  const keyOf = (type) => `${isGo(type)} ${fieldsOf(type).map((field) => `${field.name.toLowerCase()} ${typeName(field.type)}`).sort().join()}`;
  return [...groupBy(types.filter(isData), keyOf).values()].flatMap(
    ([first, ...others]) => first && others.length > 0 ? [{ types: [first, ...others], fields: fieldsOf(first).length }] : []
  );
}
