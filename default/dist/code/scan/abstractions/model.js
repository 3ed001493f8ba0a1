// Generated from scripts/code/scan/abstractions/model.ts by `npm run compile`. Do not edit.
import path from "node:path";
import {
  Program,
  Resolver,
  buildFilter,
  familyOf,
  fileOf,
  isConstructor,
  isGo,
  lower
} from "../../analyze/api.js";
import { groupBy } from "../../../shared/group-by.js";
import { TimeBudget } from "../../program/time-budget.js";
import { loadParser } from "../../syntax/parser.js";
import { listFiles } from "../../syntax/source-files.js";
import { readText } from "../../../shared/text-file.js";
import { SCRIPT_GRAMMARS, readSources } from "../walk.js";
const MANIFEST = /(^|\/)(go\.mod|[^/]+\.json)$/;
export async function loadModel(dir) {
  const read = /* @__PURE__ */ new Map();
  const budget = new TimeBudget();
  const summary = await readSources(dir, { grammars: ["go", ...SCRIPT_GRAMMARS], expected: "Go or TypeScript" }, async (source) => {
    const parser = await loadParser(source.grammar);
    const lowered = budget.run(source.file, () => lower(parser, familyOf(source.grammar), source.text, false, () => budget.step()));
    if (!lowered) return false;
    read.set(source.file, { lowered, words: buildFilter(Buffer.from(source.text)), generated: source.generated });
    return lowered.errorLine === void 0;
  });
  const paths = [...read.keys(), ...listFiles(dir).filter((file) => MANIFEST.test(file))];
  const files = new Map(paths.map((file) => [file, { path: file, blob: file, size: 0 }]));
  const program = new Program(
    {
      text: (file) => readText(path.join(dir, file.path), { label: file.path }),
      filters: () => new Map([...read].map(([file, { words }]) => [file, words])),
      load: (wanted) => wanted.map((file) => read.get(file.path)?.lowered)
    },
    files,
    /* @__PURE__ */ new Set(["go", "js"]),
    /* @__PURE__ */ new Set()
  );
  const symbols = program.load([...program.sources.values()]).flatMap((module) => module.symbols);
  const keyOf = (symbol, name) => `${isGo(symbol) ? `${symbol.module.entry.dir} ${symbol.module.packageName}` : fileOf(symbol)} ${name}`;
  const members = groupBy(
    symbols.filter(({ owner }) => owner),
    (member) => keyOf(member, member.owner)
  );
  const owners = groupBy(
    symbols.filter(({ owner }) => !owner),
    (type) => keyOf(type, type.name)
  );
  const membersOf = (type) => type.owner ? [] : members.get(keyOf(type, type.name)) ?? [];
  return {
    resolver: new Resolver(program),
    symbols,
    summary,
    isGenerated: (symbol) => read.get(fileOf(symbol))?.generated ?? false,
    membersOf,
    withMembers: (symbol) => [symbol, ...membersOf(symbol)],
    methodsOf: (type) => membersOf(type).filter((member) => member.kind === "method" && !isConstructor(member)),
    ownerOf: (member) => member.owner ? owners.get(keyOf(member, member.owner))?.[0] : void 0
  };
}
