// A folder's code as the analyser's resolver sees it. It is read from disk and kept in memory, so a scan needs no git and writes nothing.
import path from 'node:path';
import {
  Program,
  Resolver,
  buildFilter,
  familyOf,
  fileOf,
  isConstructor,
  isGo,
  lower,
  type CodeSymbol,
  type LoweredFile,
} from '../../analyze/api.js';
import { groupBy } from '../../../shared/group-by.js';
import { TimeBudget } from '../../program/time-budget.js';
import { loadParser } from '../../syntax/parser.js';
import { listFiles } from '../../syntax/source-files.js';
import { readText } from '../../../shared/text-file.js';
import { SCRIPT_GRAMMARS, readSources, type WalkSummary } from '../walk.js';

const MANIFEST = /(^|\/)(go\.mod|[^/]+\.json)$/;

export interface Model {
  resolver: Resolver;
  symbols: CodeSymbol[];
  summary: WalkSummary;
  isGenerated(symbol: CodeSymbol): boolean;
  /** A type's methods and fields. */
  membersOf(type: CodeSymbol): CodeSymbol[];
  withMembers(symbol: CodeSymbol): CodeSymbol[];
  /** Without its constructor. */
  methodsOf(type: CodeSymbol): CodeSymbol[];
  ownerOf(member: CodeSymbol): CodeSymbol | undefined;
}

export async function loadModel(dir: string): Promise<Model> {
  const read = new Map<string, { lowered: LoweredFile; words: Buffer; generated: boolean }>();
  const budget = new TimeBudget();
  const summary = await readSources(dir, { grammars: ['go', ...SCRIPT_GRAMMARS], expected: 'Go or TypeScript' }, async (source) => {
    const parser = await loadParser(source.grammar);
    const lowered = budget.run(source.file, () => lower(parser, familyOf(source.grammar), source.text, false, () => budget.step()));
    if (!lowered) return false;
    read.set(source.file, { lowered, words: buildFilter(Buffer.from(source.text)), generated: source.generated });
    return lowered.errorLine === undefined;
  });
  // Every file is in memory already, so none counts against the program's limit on loading.
  const paths = [...read.keys(), ...listFiles(dir).filter((file) => MANIFEST.test(file))];
  const files = new Map(paths.map((file) => [file, { path: file, blob: file, size: 0 }]));
  const program = new Program(
    {
      text: (file) => readText(path.join(dir, file.path), { label: file.path }),
      filters: () => new Map([...read].map(([file, { words }]) => [file, words])),
      load: (wanted) => wanted.map((file) => read.get(file.path)?.lowered),
    },
    files,
    new Set(['go', 'js']),
    new Set(),
  );
  const symbols = program.load([...program.sources.values()]).flatMap((module) => module.symbols);
  const keyOf = (symbol: CodeSymbol, name: string | undefined): string =>
    `${isGo(symbol) ? `${symbol.module.entry.dir} ${symbol.module.packageName}` : fileOf(symbol)} ${name}`;
  const members = groupBy(
    symbols.filter(({ owner }) => owner),
    (member) => keyOf(member, member.owner),
  );
  const owners = groupBy(
    symbols.filter(({ owner }) => !owner),
    (type) => keyOf(type, type.name),
  );
  const membersOf = (type: CodeSymbol): CodeSymbol[] => (type.owner ? [] : (members.get(keyOf(type, type.name)) ?? []));
  return {
    resolver: new Resolver(program),
    symbols,
    summary,
    isGenerated: (symbol) => read.get(fileOf(symbol))?.generated ?? false,
    membersOf,
    withMembers: (symbol) => [symbol, ...membersOf(symbol)],
    methodsOf: (type) => membersOf(type).filter((member) => member.kind === 'method' && !isConstructor(member)),
    ownerOf: (member) => (member.owner ? owners.get(keyOf(member, member.owner))?.[0] : undefined),
  };
}
