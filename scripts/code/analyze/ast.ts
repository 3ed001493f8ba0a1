// Compares the declarations on the two sides of a diff.
import { append } from '../../shared/group-by.js';
import { count, shortList } from '../../shared/markdown.js';
import { grammarOf } from '../syntax/parser.js';
import type { Declaration, Import } from '../lowering/declarations.js';
import type { PhaseResult } from './phases.js';
import type { CodeSymbol, Module, Program } from '../program/program.js';
import { membersInFile } from '../program/symbols.js';
import { isAnalysable, type Scope, type ScopeFile, type Sides } from './scope/scope.js';

export interface SymbolChange {
  before?: CodeSymbol;
  after?: CodeSymbol;
}

export interface FileComparison {
  file: ScopeFile;
  modules: Partial<Sides<Module>>;
  changes: SymbolChange[];
}

export interface DeclarationChange {
  kind: Declaration['kind'];
  name: string;
  change: 'added' | 'removed' | 'changed';
  /** In the old file for what was removed. */
  line: number;
  exported: boolean;
  signature: string;
  signature_changed?: boolean;
  body_changed?: boolean;
  old_signature?: string;
  was_exported?: boolean;
  fields?: { added: string[]; removed: string[]; changed: string[] };
}

export interface ImportChange {
  change: 'added' | 'removed';
  from: string;
  name?: string;
  local?: string;
}

export interface AstDiff {
  files: { path: string; test: boolean; syntax_error_line?: number; declarations: DeclarationChange[]; imports: ImportChange[] }[];
}

export function compareFiles(scope: Scope, programs: Sides<Program>): FileComparison[] {
  const files = scope.files.filter(isAnalysable);
  const oldPath = (file: ScopeFile): string => file.old_path ?? file.path;
  programs.base.load(files.flatMap((file) => programs.base.sources.get(oldPath(file)) ?? []));
  programs.head.load(files.flatMap((file) => programs.head.sources.get(file.path) ?? []));
  return files.flatMap((file) => {
    const modules = { base: programs.base.module(oldPath(file)), head: programs.head.module(file.path) };
    // With one side unread, every declaration would look added or removed.
    if ((!modules.base && programs.base.sources.has(oldPath(file))) || (!modules.head && programs.head.sources.has(file.path))) return [];
    const comparable = (module?: Module): CodeSymbol[] => module?.symbols.filter(({ kind, shape }) => kind !== 'field' && shape) ?? [];
    return { file, modules, changes: pairUp(comparable(modules.base), comparable(modules.head)) };
  });
}

const signatureDiffers = (a: CodeSymbol, b: CodeSymbol): boolean =>
  a.shape?.signatureHash !== b.shape?.signatureHash || a.exported !== b.exported;
const bodyDiffers = (a: CodeSymbol, b: CodeSymbol): boolean => a.shape?.bodyHash !== b.shape?.bodyHash;

/** A name can occur several times (Go's `init`, a getter and its setter), so equal pairs are taken out first. */
function pairUp(before: CodeSymbol[], after: CodeSymbol[]): SymbolChange[] {
  const unmatched = new Map<string, CodeSymbol[]>();
  for (const symbol of before) append(unmatched, symbol.label, symbol);
  const differing = after.filter((symbol) => {
    const candidates = unmatched.get(symbol.label) ?? [];
    const same = candidates.findIndex((old) => !signatureDiffers(old, symbol) && !bodyDiffers(old, symbol));
    if (same >= 0) candidates.splice(same, 1);
    return same < 0;
  });
  const changes = differing.map((symbol) => ({ before: unmatched.get(symbol.label)?.shift(), after: symbol }));
  return [...changes, ...[...unmatched.values()].flat().map((symbol) => ({ before: symbol }))];
}

function describeChange({ before, after }: SymbolChange): DeclarationChange[] {
  const symbol = after ?? before;
  if (!symbol) return [];
  const { kind, label: name, line, exported, shape } = symbol;
  const facts = { kind, name, line, exported, signature: shape?.text ?? '' };
  if (!before || !after) return [{ ...facts, change: after ? 'added' : 'removed' }];
  const signatureChanged = signatureDiffers(before, after);
  return [
    {
      ...facts,
      change: 'changed',
      signature_changed: signatureChanged,
      body_changed: bodyDiffers(before, after),
      old_signature: signatureChanged ? before.shape?.text : undefined,
      was_exported: before.exported === exported ? undefined : before.exported,
      fields: kind === 'type' ? fieldChanges(before, after) : undefined,
    },
  ];
}

function fieldChanges(before: CodeSymbol, after: CodeSymbol): DeclarationChange['fields'] {
  const fields = { added: [] as string[], removed: [] as string[], changed: [] as string[] };
  for (const pair of pairUp(membersInFile(before, 'field'), membersInFile(after, 'field'))) {
    fields[!pair.before ? 'added' : !pair.after ? 'removed' : 'changed'].push((pair.after ?? pair.before)?.name ?? '');
  }
  return fields;
}

function importChanges({ base, head }: FileComparison['modules']): ImportChange[] {
  const key = ({ from, name, local }: Import): string => JSON.stringify([from, name, local]);
  const onlyIn = (module: Module | undefined, other: Module | undefined, change: ImportChange['change']): ImportChange[] => {
    const shared = new Set(other?.imports.map(key));
    return (module?.imports ?? [])
      .filter((item) => !shared.has(key(item)))
      .map(({ from, name, local }) => ({ change, from, name, local: local || undefined }));
  };
  return [...onlyIn(head, base, 'added'), ...onlyIn(base, head, 'removed')];
}

export function diffDeclarations(scope: Scope, comparisons: FileComparison[]): PhaseResult<AstDiff> {
  const files = comparisons.map(({ file, modules, changes }) => ({
    path: file.path,
    test: file.test,
    syntax_error_line: modules.head?.errorLine,
    declarations: changes.flatMap(describeChange).sort((a, b) => a.line - b.line),
    imports: importChanges(modules),
  }));
  const partly = files.filter((file) => file.syntax_error_line).map((file) => `${file.path}:${file.syntax_error_line}`);
  const unread = scope.files
    .filter((file) => file.language && (!grammarOf(file.path) || file.generated || file.oversized || file.binary))
    .map(({ path }) => path);
  const notes = [
    partly.length > 0 &&
      `${count(partly.length, 'file')} with syntax that the parser could not read, analysed around it: ${shortList(partly, 3)}.`,
    unread.length > 0 &&
      `${count(unread.length, 'source file')} not analysed (another language, generated, compiled, minified, binary or over 1 MB): ${shortList(unread, 3)}.`,
  ].filter((note) => note !== false);
  return { status: files.length > 0 ? 'completed' : 'empty', notes, data: { files } };
}
