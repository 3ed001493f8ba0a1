// Generated from scripts/release/routes.ts by `npm run compile`. Do not edit.
import { isGenerated, isTestFile, isVendored } from "../shared/file-kinds.js";
import { ancestorOf, childrenOf, descendantsOf, fieldOf, lineOf } from "../shared/syntax/nodes.js";
import { grammarOf, loadParser } from "../shared/syntax/parser.js";
import { lineAt } from "./diff.js";
const VERB = /^(get|post|put|patch|delete|head|options)$/i;
const ANY_VERB = /^(all|any|handle|handlefunc|route|api_route|websocket)$/i;
const CLIENT = /client|axios|request|fetch|^(\$?http|this\.http|ky|got|session|cy)$/i;
const BINDINGS = ["const_spec", "var_spec", "short_var_declaration", "variable_declarator", "assignment"];
const MAX_DEPTH = 8;
export async function routesIn(diff) {
  const [before, after] = [await registered(diff, "before"), await registered(diff, "after")];
  const only = (these, those, change) => [...these].filter(([key]) => !those.has(key)).map(([, route]) => ({ change, ...route }));
  return [...only(after, before, "added"), ...only(before, after, "removed")];
}
export function routeShape(path) {
  return path.replace(/\{[^}]*\}|<[^>]*>|\[[^\]]*\]|:\w+/g, "*").replace(/(.)\/$/, "$1");
}
async function registered(diff, side) {
  const isCandidate = (file) => grammarOf(file) !== void 0 || /\.(java|kt|cs|proto)$/.test(file);
  const files = diff.changedFiles(side).filter((file) => isCandidate(file) && !isTestFile(file) && !isVendored(file) && !isGenerated(file));
  const routes = /* @__PURE__ */ new Map();
  for (const [file, text] of diff.read(side, files)) {
    for (const route of await registrationsIn(file, text)) routes.set(`${route.method} ${routeShape(route.path)}`, { ...route, file });
  }
  return routes;
}
export async function registrationsIn(file, text) {
  const grammar = grammarOf(file);
  const called = grammar && /\.(get|post|put|patch|delete|head|options|all|any|handle\w*|\w*route|websocket)\(/i.test(text) && /["'`]([A-Z]+ )?\//.test(text);
  return [...declaredRoutes(file, text), ...called ? (await loadParser(grammar)).parse(text, calledRoutes) : []];
}
function calledRoutes(root) {
  const bindings = descendantsOf(root, ...BINDINGS).map((node) => ({ node, name: (fieldOf(node, "name") ?? fieldOf(node, "left"))?.text }));
  const valueOf = (name) => {
    const inScope = bindings.filter(({ node: node2, name: bound }) => {
      const scope = bound === name.text ? ancestorOf(node2, "block", "statement_block") ?? root : void 0;
      return scope && scope.startIndex <= name.startIndex && name.endIndex <= scope.endIndex;
    });
    const { node } = inScope.findLast((binding) => binding.node.endIndex <= name.startIndex) ?? inScope[0] ?? {};
    const value = fieldOf(node, "value") ?? fieldOf(node, "right");
    return value?.type === "expression_list" ? childrenOf(value)[0] : value;
  };
  const textOf = (node, depth = 0) => {
    if (!node || depth > MAX_DEPTH) return void 0;
    if (node.type === "identifier") return textOf(valueOf(node), depth + 1);
    if (!node.type.startsWith("binary_")) return /^(["'`])(.*)\1$/.exec(node.text)?.[2];
    return childrenOf(node).map((part) => textOf(part, depth + 1) ?? "\u2026").join("");
  };
  const prefixOf = (router, depth = 0) => {
    if (!router || depth > MAX_DEPTH) return "";
    if (router.type === "identifier") return prefixOf(valueOf(router), depth + 1);
    const { receiver, name, args } = partsOf(router);
    if (/^(Group|PathPrefix|basePath)$/.test(name)) return prefixOf(receiver, depth + 1) + (textOf(args[0]) ?? "\u2026");
    const option = /\b(?:url_)?prefix\s*[=:]\s*["']([^"']*)/.exec(fieldOf(router, "arguments")?.text ?? "")?.[1];
    return option ?? (name === "Subrouter" ? prefixOf(receiver, depth + 1) : "");
  };
  return descendantsOf(root, "call_expression", "call").flatMap((call) => {
    const { receiver, name, args } = partsOf(call);
    const isDecorator = call.parent?.type === "decorator";
    if (!receiver || !(VERB.test(name) || ANY_VERB.test(name))) return [];
    if (!isDecorator && (args.length < 2 || call.type === "call" || isClientCall(call, receiver, args))) return [];
    const [, inPattern, path] = /^(?:([A-Z]+) )?((?:…?\/.*)?)$/.exec(textOf(args[0]) ?? "?") ?? [];
    const full = path === void 0 ? "" : nestingPrefix(call, textOf) + prefixOf(receiver) + path;
    if (!full) return [];
    const listed = /(?:methods\s*=\s*[[(]|\.Methods\()([^\])]*)/.exec((isDecorator ? call : call.parent?.parent ?? call).text)?.[1];
    const stated = VERB.test(name) ? [name] : (inPattern ?? listed)?.match(/get|post|put|patch|delete|head|options/gi);
    return (stated ?? ["ANY"]).map((method) => ({ method: method.toUpperCase(), path: full, line: lineOf(call) }));
  });
}
function partsOf(call) {
  const callee = childrenOf(fieldOf(call, "function"));
  return { receiver: callee.length > 1 ? callee[0] : void 0, name: callee.at(-1)?.text ?? "", args: childrenOf(fieldOf(call, "arguments")) };
}
function isClientCall(call, receiver, args) {
  const isUsed = /^(await_expression|return_statement|variable_declarator|expression_list)$/.test(call.parent?.type ?? "");
  if (/^handle/i.test(partsOf(call).name)) return false;
  return isUsed || receiver.type !== "call_expression" && CLIENT.test(receiver.text) || /^object$|string|^number$|^nil$/.test(args.at(-1)?.type ?? "");
}
function nestingPrefix(call, textOf) {
  const outer = ancestorOf(call, "func_literal")?.parent?.parent;
  if (!outer) return "";
  const { name, args } = partsOf(outer);
  return nestingPrefix(outer, textOf) + (name === "Route" && textOf(args[0]) || "");
}
const ANNOTATION = /^[ \t]*(?:@|\[Http)(Get|Post|Put|Patch|Delete)(?:Mapping)?\b(?:\(\s*(?:(?:value|path)\s*=\s*)?["']([^"']*))?/gm;
const CLASS_PREFIX = /(?:@Controller|@RequestMapping|\[Route)\(\s*(?:(?:value|path)\s*[=:]\s*)?["']([^"']*)/;
function declaredRoutes(file, text) {
  const each = (pattern, describe) => [...text.matchAll(pattern)].map((match) => {
    const [method, path2] = describe(match);
    return { method: method.toUpperCase(), path: path2, line: lineAt(text, match.index) };
  });
  if (file.endsWith(".proto")) {
    const serviceAt = (offset) => [...text.slice(0, offset).matchAll(/^[ \t]*service\s+(\w+)/gm)].at(-1)?.[1];
    return each(/^[ \t]*rpc\s+(\w+)/gm, (match) => ["RPC", `/${serviceAt(match.index)}/${match[1]}`]);
  }
  const folder = /(?:^|\/)app(\/.*)?\/route\.[jt]s$/.exec(file);
  const path = folder?.[1]?.replace(/\/\([^)]*\)/g, "") || "/";
  if (folder) return each(/^export (?:async function|function|const) (GET|POST|PUT|PATCH|DELETE)\b/gm, ([, method = ""]) => [method, path]);
  const prefix = CLASS_PREFIX.exec(text)?.[1] ?? "";
  return each(ANNOTATION, ([, method = "", rest = ""]) => [method, `/${`${prefix}/${rest}`.split("/").filter(Boolean).join("/")}`]);
}
