import { isGenerated, isTestFile, isVendored } from '../../project/file-kinds.js';
import type { Place } from '../../shared/place.js';
import { grammarOf, loadParser } from '../../code/syntax/parser.js';
import { lineAt } from '../../shared/text-file.js';
import { type Diff, type Side } from './diff.js';
import { calledRoutes, type Registration } from './router-calls.js';

export type Route = Registration & Place & { change: 'added' | 'removed' };

const ROUTER_CALL = /\.(get|post|put|patch|delete|head|options|all|any|handle\w*|\w*route|websocket)\(/i;
const PATH_LITERAL = /["'`]([A-Z]+ )?\//;

export async function routesIn(diff: Diff): Promise<Route[]> {
  const [before, after] = [await registered(diff, 'before'), await registered(diff, 'after')];
  const only = (these: typeof before, those: typeof before, change: Route['change']): Route[] =>
    [...these].filter(([key]) => !those.has(key)).map(([, route]) => ({ change, ...route }));
  return [...only(after, before, 'added'), ...only(before, after, 'removed')];
}

/** The same for two spellings of a route, such as `/a/:id` and `/a/{key}`. */
export function routeShape(path: string): string {
  return path.replace(/\{[^}]*\}|<[^>]*>|\[[^\]]*\]|:\w+/g, '*').replace(/(.)\/$/, '$1');
}

async function registered(diff: Diff, side: Side): Promise<Map<string, Registration & Place>> {
  const isCandidate = (file: string): boolean => grammarOf(file) !== undefined || /\.(java|kt|cs|proto)$/.test(file);
  const files = diff.changedFiles(side).filter((file) => isCandidate(file) && !isTestFile(file) && !isVendored(file) && !isGenerated(file));
  const routes = new Map<string, Registration & Place>();
  for (const [file, text] of diff.read(side, files)) {
    for (const route of await registrationsIn(file, text)) routes.set(`${route.method} ${routeShape(route.path)}`, { ...route, file });
  }
  return routes;
}

export async function registrationsIn(file: string, text: string): Promise<Registration[]> {
  const grammar = grammarOf(file);
  const called = grammar && ROUTER_CALL.test(text) && PATH_LITERAL.test(text);
  return [...declaredRoutes(file, text), ...(called ? (await loadParser(grammar)).parse(text, calledRoutes) : [])];
}

const ANNOTATION = /^[ \t]*(?:@|\[Http)(Get|Post|Put|Patch|Delete)(?:Mapping)?\b(?:\(\s*(?:(?:value|path)\s*=\s*)?["']([^"']*))?/gm;
const CLASS_PREFIX = /(?:@Controller|@RequestMapping|\[Route)\(\s*(?:(?:value|path)\s*[=:]\s*)?["']([^"']*)/;

/** Annotations (NestJS, Spring, ASP.NET), gRPC services and Next.js route files. */
function declaredRoutes(file: string, text: string): Registration[] {
  const each = (pattern: RegExp, describe: (match: RegExpExecArray) => [string, string]): Registration[] =>
    [...text.matchAll(pattern)].map((match) => {
      const [method, path] = describe(match);
      return { method: method.toUpperCase(), path, line: lineAt(text, match.index) };
    });
  if (file.endsWith('.proto')) {
    const serviceAt = (offset: number): string | undefined => [...text.slice(0, offset).matchAll(/^[ \t]*service\s+(\w+)/gm)].at(-1)?.[1];
    return each(/^[ \t]*rpc\s+(\w+)/gm, (match) => ['RPC', `/${serviceAt(match.index)}/${match[1]}`]);
  }
  const folder = /(?:^|\/)app(\/.*)?\/route\.[jt]s$/.exec(file);
  const path = folder?.[1]?.replace(/\/\([^)]*\)/g, '') || '/';
  if (folder) return each(/^export (?:async function|function|const) (GET|POST|PUT|PATCH|DELETE)\b/gm, ([, method = '']) => [method, path]);
  const prefix = CLASS_PREFIX.exec(text)?.[1] ?? '';
  return each(ANNOTATION, ([, method = '', rest = '']) => [method, `/${`${prefix}/${rest}`.split('/').filter(Boolean).join('/')}`]);
}
