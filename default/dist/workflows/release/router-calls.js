// Generated from scripts/workflows/release/router-calls.ts by `npm run compile`. Do not edit.
import { BINDING_TYPES, ancestorOf, childrenOf, descendantsOf, fieldOf, lineOf } from "../../code/syntax/nodes.js";
const VERB = /^(get|post|put|patch|delete|head|options)$/i;
const ANY_VERB = /^(all|any|handle|handlefunc|route|api_route|websocket)$/i;
const CLIENT = /client|axios|request|fetch|^(\$?http|this\.http|ky|got|session|cy)$/i;
const MAX_DEPTH = 8;
export function calledRoutes(root) {
  const valueOf = lookupIn(root);
  return descendantsOf(root, "call_expression", "call").flatMap((call) => {
    const path = registeredPath(call, valueOf);
    const [, inPattern, full] = /^(?:([A-Z]+) )?(…?\/.*)$/.exec(path ?? "") ?? [];
    if (!full) return [];
    const { name } = partsOf(call);
    const chained = call.parent?.parent;
    const options = chained && partsOf(chained).name === "Methods" ? fieldOf(chained, "arguments")?.text : void 0;
    const listed = inPattern ?? options ?? (call.type === "call" ? /\bmethods\s*=\s*[[(]([^\])]*)/.exec(call.text)?.[1] : void 0);
    const methods = VERB.test(name) ? [name] : listed?.match(/get|post|put|patch|delete|head|options/gi);
    return (methods ?? ["ANY"]).map((method) => ({ method: method.toUpperCase(), path: full, line: lineOf(call) }));
  });
}
function registeredPath(call, valueOf) {
  const { receiver, name, args } = partsOf(call);
  if (!receiver || !(VERB.test(name) || ANY_VERB.test(name))) return void 0;
  for (let link = receiver; link?.type === "call_expression"; link = partsOf(link).receiver) {
    if (partsOf(link).name === "route" && partsOf(link).args.length === 1) return textOf(partsOf(link).args[0], valueOf);
  }
  const isDecorator = call.parent?.type === "decorator";
  if (!isDecorator && (call.type === "call" || args.length < 2 || /^route$/i.test(name) || isClientCall(call))) return void 0;
  const [, method = "", path] = /^([A-Z]+ )?((?:…?\/.*)?)$/.exec(textOf(args[0], valueOf) ?? "?") ?? [];
  return path === void 0 ? void 0 : method + nestingPrefix(call, valueOf) + prefixOf(receiver, valueOf) + path;
}
function lookupIn(root) {
  const bindings = descendantsOf(root, ...BINDING_TYPES).map((node) => ({
    node,
    name: (fieldOf(node, "name") ?? fieldOf(node, "left"))?.text
  }));
  return (use) => {
    const { text, startIndex } = use;
    const visible = bindings.filter(({ node, name }) => {
      const scope = name === text && (ancestorOf(node, "block", "statement_block") ?? root);
      return scope && scope.startIndex <= startIndex && startIndex <= scope.endIndex;
    });
    const binding = visible.findLast(({ node }) => node.endIndex <= startIndex) ?? visible[0];
    const value = fieldOf(binding?.node, "value") ?? fieldOf(binding?.node, "right");
    return value?.type === "expression_list" ? childrenOf(value)[0] : value;
  };
}
function textOf(node, valueOf, depth = 0) {
  if (!node || depth > MAX_DEPTH) return void 0;
  if (node.type === "identifier") return textOf(valueOf(node), valueOf, depth + 1);
  if (!node.type.startsWith("binary_")) return /^(["'`])(.*)\1$/.exec(node.text)?.[2];
  return childrenOf(node).map((part) => textOf(part, valueOf, depth + 1) ?? "\u2026").join("");
}
function prefixOf(router, valueOf, depth = 0) {
  if (!router || depth > MAX_DEPTH) return "";
  if (router.type === "identifier") return prefixOf(valueOf(router), valueOf, depth + 1);
  const { receiver, name, args } = partsOf(router);
  if (name === "Subrouter") return prefixOf(receiver, valueOf, depth + 1);
  if (/^(Group|PathPrefix|basePath)$/.test(name)) return prefixOf(receiver, valueOf, depth + 1) + (textOf(args[0], valueOf) ?? "\u2026");
  return /\b(?:url_)?prefix\s*[=:]\s*["']([^"']*)/.exec(fieldOf(router, "arguments")?.text ?? "")?.[1] ?? "";
}
function nestingPrefix(call, valueOf) {
  const outer = ancestorOf(call, "func_literal")?.parent?.parent;
  if (!outer) return "";
  const { name, args } = partsOf(outer);
  return nestingPrefix(outer, valueOf) + (name === "Route" && textOf(args[0], valueOf) || "");
}
function partsOf(call) {
  const callee = childrenOf(fieldOf(call, "function"));
  const args = childrenOf(fieldOf(call, "arguments"));
  return { receiver: callee.length > 1 ? callee[0] : void 0, name: callee.at(-1)?.text ?? "", args };
}
function isClientCall(call) {
  const { receiver, name, args } = partsOf(call);
  if (/^handle/i.test(name)) return false;
  return /^(await_expression|return_statement|variable_declarator|expression_list)$/.test(call.parent?.type ?? "") || receiver?.type !== "call_expression" && CLIENT.test(receiver?.text ?? "") || /^(object|number|nil)$|string/.test(args.at(-1)?.type ?? "");
}
