// Generated from scripts/code/scan/dependencies/settings.ts by `npm run compile`. Do not edit.
import { FUNCTION_TYPES, ancestorOf, childrenOf, descendantsOf, fieldOf } from "../../syntax/nodes.js";
const MOST_STEPS = 4;
const WRITES = ["short_var_declaration", "assignment_statement", "var_spec", "const_spec", "variable_declarator", "assignment_expression"];
const NAMES = ["identifier", "shorthand_property_identifier"];
const NOT_SETTINGS = /* @__PURE__ */ new Set(["_", "err", "ctx", "logger", "log"]);
export const STRINGS = ["interpreted_string_literal", "raw_string_literal", "string", "template_string"];
export function stringOf(node) {
  return node && STRINGS.includes(node.type) ? node.text.slice(1, -1) : void 0;
}
export function within(nodes, ...types) {
  const found = nodes.flatMap((node) => descendantsOf(node, ...types));
  return [...new Map(found.map((node) => [node.id, node])).values()].sort((a, b) => a.startIndex - b.startIndex);
}
const contains = (outer, inner) => outer.startIndex <= inner.startIndex && inner.endIndex <= outer.endIndex;
export function isConditional(node, call) {
  const branch = ancestorOf(node, "if_statement", "expression_case", "switch_case", "ternary_expression");
  const guard = ancestorOf(node, "spread_element");
  return branch !== void 0 && !contains(branch, call) || (guard?.text.includes("&&") ?? false);
}
function subjectsOf(node) {
  const target = node.type === "expression_statement" ? fieldOf(childrenOf(node)[0], "function") : fieldOf(node, "left") ?? fieldOf(node, "name");
  if (node.type === "expression_statement" && !/\.(Set|Apply|With)\w*$/.test(target?.text ?? "")) return [];
  return target?.text.split(",").flatMap((part) => /[\w$]+/.exec(part)?.[0] ?? []) ?? [];
}
export class Settings {
  writes;
  functions;
  constructor(root) {
    this.functions = childrenOf(root).filter(({ type }) => type === "function_declaration");
    this.writes = descendantsOf(root, ...WRITES, "expression_statement").map((node) => ({ node, subjects: subjectsOf(node) })).filter(({ subjects }) => subjects.length > 0).map((write) => ({ ...write, scope: ancestorOf(write.node, ...FUNCTION_TYPES) }));
  }
  /** `seeds`, then the statements and the file's own functions that they draw on. */
  feeding(seeds) {
    const found = new Map(seeds.map((seed) => [seed.id, seed]));
    let latest = seeds;
    for (let step = 0; step < MOST_STEPS; step++) {
      const names = within(latest, ...NAMES).filter(({ text }) => !NOT_SETTINGS.has(text));
      latest = names.flatMap((name) => this.sourcesOf(name)).filter((node) => !found.has(node.id) && found.set(node.id, node));
    }
    return [...found.values()];
  }
  sourcesOf(name) {
    const { text } = name;
    const visible = this.writes.filter(({ subjects, scope }) => subjects.includes(text) && (!scope || contains(scope, name)));
    const local = visible.filter(({ scope }) => scope);
    if (visible.length > 0) return (local.length > 0 ? local : visible).map(({ node }) => node);
    return this.functions.filter((node) => fieldOf(node, "name")?.text === text && !contains(node, name));
  }
}
