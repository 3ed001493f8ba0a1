// Generated from scripts/code/scan/dependencies/scan.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { isTestFile } from "../../../project/file-kinds.js";
import { groupBy } from "../../../shared/group-by.js";
import { oneLine, shortList } from "../../../shared/markdown.js";
import { placeOf } from "../../../shared/place.js";
import { childrenOf, descendantsOf, lineOf } from "../../syntax/nodes.js";
import { readText } from "../../../shared/text-file.js";
import { SCRIPT_GRAMMARS, parseSources } from "../walk.js";
import { ANY_SQL } from "./catalog.js";
import { usesIn } from "./connections.js";
import { importsOf } from "./imports.js";
import { STRINGS, stringOf } from "./settings.js";
const KINDS = ["database", "cache", "queue", "object-store", "http"];
const WEAKEST_FIRST = ["off", "runtime", "on"];
const PROBE_PATH = /^(?:GET )?((?:\/[\w-]+)*\/(?:readyz?|readiness|healthz?|livez?))$/;
const NEXT_ROUTE = /(?:^|\/)(?:app(\/.+)\/route|pages(\/api\/.+))\.[jt]sx?$/;
const TEST_SUPPORT = /^(testing|net\/http\/httptest|vitest|supertest)$|testcontainers/;
export async function scanDependencies(dir, exclude) {
  const uses = [];
  const probes = [];
  const stacks = /* @__PURE__ */ new Set();
  const request = { grammars: ["go", ...SCRIPT_GRAMMARS], expected: "Go, TypeScript or JavaScript", exclude };
  const summary = await parseSources(dir, { ...request, worthParsing: ({ file }) => !isTestFile(file) }, (source) => {
    const imports = importsOf(source);
    if (source.generated || runsInBrowser(source) || imports.some(({ module }) => TEST_SUPPORT.test(module))) return;
    const found = usesIn(source, imports);
    uses.push(...found);
    probes.push(...probesIn(source));
    if (source.grammar === "go") stacks.add("go");
    else if (imports.some(({ module }) => /^next(\/|$)/.test(module))) stacks.add("nextjs");
    else if (found.length > 0) stacks.add("node");
  });
  const manifest = path.join(dir, "package.json");
  if (fs.existsSync(manifest) && /"next"\s*:/.test(readText(manifest, { label: "package.json" }))) stacks.add("nextjs");
  if (stacks.has("nextjs")) stacks.delete("node");
  return { stacks: stacks.size > 0 ? [...stacks].sort() : ["node"], dependencies: merge(uses), probes, ...summary };
}
function runsInBrowser({ root }) {
  return stringOf(childrenOf(childrenOf(root)[0])[0]) === "use client";
}
function probesIn({ file, root, text }) {
  const [, appRoute, pagesRoute] = NEXT_ROUTE.exec(file) ?? [];
  const literals = /\/(read|health|live)/.test(text) ? descendantsOf(root, ...STRINGS) : [];
  const named = [{ text: appRoute ?? pagesRoute, line: 1 }, ...literals.map((node) => ({ text: stringOf(node), line: lineOf(node) }))];
  return named.flatMap(
    ({ text: text2 = "", line }) => PROBE_PATH.exec(text2)?.slice(1).map((route) => ({ path: route, file, line })) ?? []
  );
}
function merge(uses) {
  const drivers = [...new Set(uses.map(({ name }) => name))].filter((name) => ["postgres", "mysql", "sqlserver"].includes(name));
  const groups = groupBy(uses, ({ name }) => name === ANY_SQL && drivers.length === 1 ? drivers[0] ?? name : name);
  return [...groups].map(([name, group]) => {
    const connections = group.flatMap(({ connection }) => connection ?? []);
    const tls = WEAKEST_FIRST.find((state) => connections.some((connection) => connection.tls === state)) ?? "unknown";
    const isPartlyKnown = tls === "on" && connections.some((connection) => connection.tls === "unknown");
    const modules = [...new Set(group.map(({ module }) => module))].sort();
    return { name, kind: group[0]?.kind ?? "http", tls: isPartlyKnown ? "unknown" : tls, modules, connections };
  }).sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || a.name.localeCompare(b.name, "en"));
}
export function describeDependency({ name, kind, tls, modules, connections }) {
  const sites = connections.map((connection) => {
    const details = [
      ...new Set(connection.evidence.map(({ detail }) => detail)),
      connection.skips_verification && "certificate not checked"
    ];
    return `${placeOf(connection)} ${connection.tls}${details.some(Boolean) ? ` (${details.filter(Boolean).join("; ")})` : ""}`;
  });
  return oneLine(`${name} (${kind}), TLS ${tls}: ${shortList(sites, 4) || `imports ${shortList(modules, 2)}; no connecting call found`}`);
}
