import fs from 'node:fs';
import path from 'node:path';
import { isTestFile } from '../../../project/file-kinds.js';
import { groupBy } from '../../../shared/group-by.js';
import { oneLine, shortList } from '../../../shared/markdown.js';
import { placeOf, type Place } from '../../../shared/place.js';
import { childrenOf, descendantsOf, lineOf } from '../../syntax/nodes.js';
import { readText } from '../../../shared/text-file.js';
import { SCRIPT_GRAMMARS, parseSources, type ScannedFile, type WalkSummary } from '../walk.js';
import { ANY_SQL, type Kind } from './catalog.js';
import { usesIn, type Connection, type Use } from './connections.js';
import { importsOf } from './imports.js';
import { STRINGS, stringOf } from './settings.js';
import type { Tls } from './tls.js';

export type Stack = 'go' | 'node' | 'nextjs';

export interface Dependency {
  name: string;
  kind: Kind;
  /** The weakest of its connections that the scan could read. */
  tls: Tls;
  modules: string[];
  connections: Connection[];
}

export interface Probe extends Place {
  path: string;
}

export interface DependencyScan extends WalkSummary {
  stacks: Stack[];
  dependencies: Dependency[];
  /** The health and readiness paths that the code names today. */
  probes: Probe[];
}

const KINDS: Kind[] = ['database', 'cache', 'queue', 'object-store', 'http'];
const WEAKEST_FIRST: Tls[] = ['off', 'runtime', 'on'];
const PROBE_PATH = /^(?:GET )?((?:\/[\w-]+)*\/(?:readyz?|readiness|healthz?|livez?))$/;
const NEXT_ROUTE = /(?:^|\/)(?:app(\/.+)\/route|pages(\/api\/.+))\.[jt]sx?$/;
const TEST_SUPPORT = /^(testing|net\/http\/httptest|vitest|supertest)$|testcontainers/;

export async function scanDependencies(dir: string, exclude?: string[]): Promise<DependencyScan> {
  const uses: Use[] = [];
  const probes: Probe[] = [];
  const stacks = new Set<Stack>();
  const request = { grammars: ['go' as const, ...SCRIPT_GRAMMARS], expected: 'Go, TypeScript or JavaScript', exclude };
  const summary = await parseSources(dir, { ...request, worthParsing: ({ file }) => !isTestFile(file) }, (source) => {
    const imports = importsOf(source);
    if (source.generated || runsInBrowser(source) || imports.some(({ module }) => TEST_SUPPORT.test(module))) return;
    const found = usesIn(source, imports);
    uses.push(...found);
    probes.push(...probesIn(source));
    if (source.grammar === 'go') stacks.add('go');
    else if (imports.some(({ module }) => /^next(\/|$)/.test(module))) stacks.add('nextjs');
    else if (found.length > 0) stacks.add('node');
  });
  const manifest = path.join(dir, 'package.json');
  if (fs.existsSync(manifest) && /"next"\s*:/.test(readText(manifest, { label: 'package.json' }))) stacks.add('nextjs');
  if (stacks.has('nextjs')) stacks.delete('node');
  return { stacks: stacks.size > 0 ? [...stacks].sort() : ['node'], dependencies: merge(uses), probes, ...summary };
}

function runsInBrowser({ root }: ScannedFile): boolean {
  return stringOf(childrenOf(childrenOf(root)[0])[0]) === 'use client';
}

function probesIn({ file, root, text }: ScannedFile): Probe[] {
  const [, appRoute, pagesRoute] = NEXT_ROUTE.exec(file) ?? [];
  const literals = /\/(read|health|live)/.test(text) ? descendantsOf(root, ...STRINGS) : [];
  const named = [{ text: appRoute ?? pagesRoute, line: 1 }, ...literals.map((node) => ({ text: stringOf(node), line: lineOf(node) }))];
  return named.flatMap(
    ({ text = '', line }) =>
      PROBE_PATH.exec(text)
        ?.slice(1)
        .map((route) => ({ path: route, file, line })) ?? [],
  );
}

function merge(uses: Use[]): Dependency[] {
  // Where the code has one SQL driver, that is what its ORM or `sql.Open(driver, …)` talks to.
  const drivers = [...new Set(uses.map(({ name }) => name))].filter((name) => ['postgres', 'mysql', 'sqlserver'].includes(name));
  const groups = groupBy(uses, ({ name }) => (name === ANY_SQL && drivers.length === 1 ? (drivers[0] ?? name) : name));
  return [...groups]
    .map(([name, group]): Dependency => {
      const connections = group.flatMap(({ connection }) => connection ?? []);
      const tls = WEAKEST_FIRST.find((state) => connections.some((connection) => connection.tls === state)) ?? 'unknown';
      const isPartlyKnown = tls === 'on' && connections.some((connection) => connection.tls === 'unknown');
      const modules = [...new Set(group.map(({ module }) => module))].sort();
      return { name, kind: group[0]?.kind ?? 'http', tls: isPartlyKnown ? 'unknown' : tls, modules, connections };
    })
    .sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || a.name.localeCompare(b.name, 'en'));
}

export function describeDependency({ name, kind, tls, modules, connections }: Dependency): string {
  const sites = connections.map((connection) => {
    const details = [
      ...new Set(connection.evidence.map(({ detail }) => detail)),
      connection.skips_verification && 'certificate not checked',
    ];
    return `${placeOf(connection)} ${connection.tls}${details.some(Boolean) ? ` (${details.filter(Boolean).join('; ')})` : ''}`;
  });
  return oneLine(`${name} (${kind}), TLS ${tls}: ${shortList(sites, 4) || `imports ${shortList(modules, 2)}; no connecting call found`}`);
}
