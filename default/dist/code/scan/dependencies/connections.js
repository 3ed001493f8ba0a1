// Generated from scripts/code/scan/dependencies/connections.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { childrenOf, descendantsOf, fieldOf, lineOf } from "../../syntax/nodes.js";
import { ANY_SQL, CLIENTS, CONNECTS, SQL_DIALECTS } from "./catalog.js";
import { STRINGS, Settings, stringOf, within } from "./settings.js";
import { tlsOf } from "./tls.js";
const FETCH = { name: "http", kind: "http", modules: /^fetch$/, calls: /^fetch$/ };
const CONNECTING_STRUCTS = /^(Writer|\w+Connection)$/;
const URL_POSITION = { NewRequest: 1, NewRequestWithContext: 2 };
export function usesIn(source, imports) {
  const known = imports.flatMap(
    (item) => CLIENTS.filter(({ modules }) => modules.test(item.module)).map((client) => ({ ...item, client }))
  );
  if (source.grammar !== "go" && /\bfetch\b/.test(source.text))
    known.push({ module: "fetch", local: "fetch", name: "fetch", line: 0, client: FETCH });
  if (known.length === 0) return [];
  const imported = known.filter(({ client }) => client.kind !== "http" && client.name !== ANY_SQL);
  const uses = imported.map(({ client: { name, kind }, module }) => ({ name, kind, module }));
  let settings;
  for (const call of descendantsOf(source.root, "call_expression", "new_expression", "composite_literal")) {
    const callee = fieldOf(call, "function") ?? fieldOf(call, "constructor") ?? fieldOf(call, "type");
    const [, local, member] = /^(?:await )?(require\([^()]+\)|[\w$]+)(?:\.([\w$]+))?$/.exec(callee?.text ?? "") ?? [];
    const origin = known.find((item) => item.local === local);
    if (!origin) continue;
    const { client, module } = origin;
    const called = member ?? origin.name;
    const isStruct = call.type === "composite_literal";
    if (!(isStruct ? CONNECTING_STRUCTS : client.calls ?? CONNECTS).test(called) || isStruct && client.kind === "http") continue;
    const args = isStruct ? [call] : childrenOf(fieldOf(call, "arguments"));
    const position = URL_POSITION[called] ?? 0;
    const seeds = client.name === "http" ? args.slice(position, position + 1) : args;
    const feeding = (settings ??= new Settings(source.root)).feeding(seeds.length > 0 ? seeds : [chainOf(call)]);
    const facts = tlsOf(client, call, feeding);
    const name = nameOf(client, feeding, facts, source.file);
    const connection = { file: source.file, line: lineOf(call), call: member ? `${local}.${member}` : local ?? "", ...facts };
    if (name !== void 0) uses.push({ name, kind: client.kind, module, connection });
  }
  return uses;
}
function chainOf(call) {
  const next = call.parent?.parent;
  return next?.type === "call_expression" && next.startIndex === call.startIndex ? chainOf(next) : call;
}
function nameOf(client, feeding, { env }, file) {
  const strings = within(feeding, ...STRINGS).flatMap((node) => stringOf(node) ?? []);
  if (client.name === ANY_SQL) {
    const dialect = SQL_DIALECTS.find(([pattern]) => strings.some((text) => pattern.test(text)));
    return dialect ? dialect[1] : ANY_SQL;
  }
  if (client.kind !== "http") return client.name;
  if (stringOf(feeding[0])?.startsWith("/")) return void 0;
  const host = strings.map((text) => /^https?:\/\/(?:[^/]*@)?([\w.-]+)(?::\d+)?(?:[/?]|$)/.exec(text)?.[1]).find(Boolean);
  return env.find((name) => /URL|URI|ENDPOINT|HOST|ADDR/.test(name)) ?? host ?? `${client.name} in ${path.posix.dirname(file)}`;
}
