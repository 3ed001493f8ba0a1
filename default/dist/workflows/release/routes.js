// Generated from scripts/workflows/release/routes.ts by `npm run compile`. Do not edit.
import { isGenerated, isTestFile, isVendored } from "../../project/file-kinds.js";
import { grammarOf, loadParser } from "../../code/syntax/parser.js";
import { lineAt } from "../../shared/text-file.js";
import { calledRoutes } from "./router-calls.js";
const ROUTER_CALL = /\.(get|post|put|patch|delete|head|options|all|any|handle\w*|\w*route|websocket)\(/i;
const PATH_LITERAL = /["'`]([A-Z]+ )?\//;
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
  const called = grammar && ROUTER_CALL.test(text) && PATH_LITERAL.test(text);
  return [...declaredRoutes(file, text), ...called ? (await loadParser(grammar)).parse(text, calledRoutes) : []];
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
