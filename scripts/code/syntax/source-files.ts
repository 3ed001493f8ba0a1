import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../shared/errors.js';
import { isGenerated, isVendored } from '../../project/file-kinds.js';
import { listProjectFiles, tryGit } from '../../git/git.js';
import { isFolder } from '../../shared/is-folder.js';
import { count } from '../../shared/markdown.js';
import { decodeSource } from '../../shared/text-file.js';
import { isCompiled } from './compiled.js';
import { grammarOf, type Grammar } from './parser.js';

export const MAX_SOURCE_BYTES = 1024 * 1024;
const NEVER_ENTERED = new Set(['.git', '.ring', 'node_modules']);

export type SkipReason = 'vendored' | 'generated' | 'oversized' | 'unreadable';

export interface SkippedFile {
  file: string;
  reason: SkipReason;
}

export interface SourceFile {
  /** Relative to the folder that was walked, with `/`. */
  file: string;
  grammar: Grammar;
  text: string;
  generated: boolean;
}

export interface WalkOptions {
  /** All five by default. */
  grammars?: readonly Grammar[];
  /** Files that it turns down are neither read nor reported. */
  include?: (file: string) => boolean;
  /** Reads generated files too, unless they are compiled or minified. */
  withGenerated?: boolean;
}

/** Every file under `dir`, sorted. In a git repository, those that git does not ignore. */
export function listFiles(dir: string): string[] {
  if (!isFolder(dir)) throw new InputError(`${dir} is not a folder.`);
  const gitKnowsIt =
    tryGit(dir, ['rev-parse', '--is-inside-work-tree']) === 'true' && tryGit(dir, ['check-ignore', '-q', '.']) === undefined;
  return (gitKnowsIt ? listProjectFiles(dir) : filesOnDisk(dir, '')).sort();
}

function filesOnDisk(dir: string, prefix: string): string[] {
  return fs.readdirSync(path.join(dir, prefix), { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory()) return [prefix + entry.name];
    return NEVER_ENTERED.has(entry.name) ? [] : filesOnDisk(dir, `${prefix}${entry.name}/`);
  });
}

function readSource(dir: string, file: string, grammar: Grammar, withGenerated: boolean): SourceFile | SkippedFile {
  if (isVendored(file)) return { file, reason: 'vendored' };
  let text;
  try {
    // A link may lead out of the project, and its target is listed anyway where it does not.
    const stats = fs.lstatSync(path.join(dir, file));
    if (stats.size > MAX_SOURCE_BYTES) return { file, reason: 'oversized' };
    if (stats.isFile()) text = decodeSource(fs.readFileSync(path.join(dir, file)));
  } catch {
    // Reported below.
  }
  if (text === undefined) return { file, reason: 'unreadable' };
  if (file.endsWith('.min.js') || isCompiled(file, text)) return { file, reason: 'generated' };
  const generated = isGenerated(file, text);
  return generated && !withGenerated ? { file, reason: 'generated' } : { file, grammar, text, generated };
}

/** Reads one file at a time. Tell the two kinds apart with `'reason' in entry`. */
export function* sourceFiles(
  dir: string,
  { grammars, include, withGenerated = false }: WalkOptions = {},
): Generator<SourceFile | SkippedFile> {
  for (const file of listFiles(dir)) {
    const grammar = grammarOf(file);
    if (grammar && (grammars?.includes(grammar) ?? true) && (include?.(file) ?? true)) yield readSource(dir, file, grammar, withGenerated);
  }
}

/** Such as `Left out 3 files: 2 generated, 1 oversized.` Empty when there are none. */
export function describeSkipped(skipped: SkippedFile[]): string {
  const reasons = [...new Set(skipped.map(({ reason }) => reason))].sort();
  const amounts = reasons.map((reason) => `${skipped.filter((file) => file.reason === reason).length} ${reason}`);
  return skipped.length === 0 ? '' : `Left out ${count(skipped.length, 'file')}: ${amounts.join(', ')}.`;
}
