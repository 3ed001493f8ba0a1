// Generated from scripts/code/lowering/js-types.ts by `npm run compile`. Do not edit.
import { OPAQUE, named, op } from "./ir.js";
const TRANSPARENT = /* @__PURE__ */ new Set(["Promise", "Readonly", "Partial", "Required", "Awaited", "NonNullable", "Pick", "Omit", "InstanceType"]);
const LISTS = /* @__PURE__ */ new Set(["Array", "ReadonlyArray", "Set", "ReadonlySet", "Iterable", "IterableIterator", "Generator", "AsyncIterable"]);
export const MAP_CLASSES = /* @__PURE__ */ new Set(["Map", "ReadonlyMap", "WeakMap"]);
const isNullish = (node) => node.text === "null" || node.text === "undefined";
const alternatives = (node) => node.type === "union_type" ? node.children.flatMap(alternatives) : [node];
export function genericType(name, args) {
  const text = name.k === "name" ? name.name : "";
  if (TRANSPARENT.has(text)) return jsType(args[0]);
  if (LISTS.has(text)) return op("[]", jsType(args[0]));
  if (text === "Record") return op("[]", jsType(args[1]));
  return MAP_CLASSES.has(text) ? op("map", jsType(args[1])) : name;
}
export function jsType(node) {
  switch (node?.type) {
    case "type_identifier":
    case "identifier":
      return named(node.text, node.line);
    case "predefined_type":
      return ["any", "unknown", "object"].includes(node.text) ? OPAQUE : named(node.text, node.line);
    case "this_type":
      return named("this", node.line);
    case "nested_type_identifier":
    case "member_expression":
      return { k: "member", of: jsType(node.first), name: node.children.at(-1)?.text ?? "", line: node.line };
    case "generic_type":
      return genericType(jsType(node.first), node.field("type_arguments")?.children ?? []);
    case "array_type":
      return op("[]", jsType(node.first));
    case "union_type": {
      const choices = alternatives(node);
      const real = choices.filter((choice) => !isNullish(choice));
      const type = real.length === 1 ? jsType(real[0]) : OPAQUE;
      return real.length < choices.length ? op("nullable", type) : type;
    }
    case "object_type": {
      const properties = node.childrenOfType("property_signature");
      return {
        k: "composite",
        entries: properties.map((property) => ({ key: property.field("name")?.text, value: jsType(property.field("type")) }))
      };
    }
    case "type_annotation":
    case "parenthesized_type":
    case "readonly_type":
    case "intersection_type":
    case "type_query":
      return jsType(node.first);
    default:
      return OPAQUE;
  }
}
