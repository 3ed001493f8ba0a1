// Generated from scripts/code/lowering/inspect.ts by `npm run compile`. Do not edit.
import { block, present } from "./ir.js";
export function partsOf(node) {
  switch (node.k) {
    case "member":
    case "cast":
      return [node.of];
    case "index":
      return [node.of, node.key];
    case "call":
      return [node.callee, ...node.args.map(({ value }) => value)];
    case "op":
      return node.args;
    case "composite":
      return node.entries.map(({ value }) => value);
    case "func":
      return [
        ...node.decorators ?? [],
        ...node.params.flatMap((param) => [...param.decorators ?? [], ...present(param.fallback)]),
        ...node.body
      ];
    case "block":
      return node.body;
    case "assign":
      return [...present(node.value), ...node.targets];
    case "if":
      return [node.test, node.then, ...present(node.otherwise)];
    case "loop":
      return [...present(node.test), node.body, ...present(node.exhausted)];
    case "try":
      return [node.body, ...node.handlers];
    case "jump":
      return present(node.value);
    default:
      return [];
  }
}
export function walk(node, visit) {
  if (visit(node) !== false) for (const part of partsOf(node)) walk(part, visit);
}
export function contains(node, test) {
  return test(node) || partsOf(node).some((part) => contains(part, test));
}
export function returnsOf(func) {
  const found = [];
  walk(block(func.body), (node) => {
    if (node.k === "jump" && node.how === "return") found.push(node);
    return node.k !== "func";
  });
  return found;
}
export function lastName(node) {
  return node.k === "name" || node.k === "member" ? node.name : "";
}
export function spell(node) {
  if (node.k === "name") return node.name.startsWith("#") ? "\u2026" : node.name;
  if (node.k === "member") return `${spell(node.of)}.${node.name}`;
  if (node.k === "index") return `${spell(node.of)}[${node.key.k === "name" ? spell(node.key) : "\u2026"}]`;
  if (node.k === "call") return `${spell(node.callee)}(${node.args.length > 0 ? "\u2026" : ""})`;
  if (node.k === "cast") return spell(node.of);
  if (node.k === "module") return node.from;
  return node.k === "op" && node.args.length === 1 && node.args[0] ? spell(node.args[0]) : "\u2026";
}
export function typeName(type) {
  if (type?.k === "op") return type.op === "other" ? "any" : type.op + typeName(type.args[0]);
  return type ? lastName(type) : "";
}
export function signatureOf(func) {
  return [...func?.params.map(({ type }) => typeName(type)) ?? [], "\u2192", ...func?.results.map(typeName) ?? []];
}
