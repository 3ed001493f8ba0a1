// The two trees of a range, read through git's plumbing, which neither writes nor runs a project's diff drivers.
import { chunks } from '../../shared/batches.js';
import { InputError } from '../../shared/errors.js';
import { git, runGit, splitNul, tryGit } from '../../git/git.js';
import type { Place } from '../../shared/place.js';
import { decodeSource } from '../../shared/text-file.js';
import { parseHunks, parseNameStatus } from '../../git/tree.js';
import type { Range } from './range.js';
import { NO_FETCH, isPartialClone } from './repository.js';

const MAX_FILE_BYTES = 2 * 1024 * 1024;
const BLOBS_PER_CALL = 200;

export type Side = 'before' | 'after';

export interface FileChange {
  file: string;
  status: 'added' | 'modified' | 'removed' | 'renamed';
  previous_file?: string;
}

export interface Hunk {
  before: { start: number; length: number };
  after: { start: number; length: number };
}

export class Diff {
  readonly changes: FileChange[];
  /** The files that were needed but are too large, binary or missing. */
  readonly unread = new Set<string>();
  /** Each side's blob ids, by path. */
  readonly trees: Record<Side, Map<string, string>>;
  private readonly commits: Record<Side, string>;
  private readonly dir: string;

  constructor({ repository, mergeBase, targetSha }: Range) {
    this.dir = repository.dir;
    this.commits = { before: mergeBase, after: targetSha };
    this.trees = { before: this.listTree(mergeBase), after: this.listTree(targetSha) };
    this.changes = this.listChanges();
  }

  /** The paths on one side whose content the other side does not have at the same path. */
  changedFiles(side: Side): string[] {
    const other = this.trees[side === 'before' ? 'after' : 'before'];
    return [...this.trees[side]].filter(([file, blob]) => other.get(file) !== blob).map(([file]) => file);
  }

  /** Yields each readable file with its text. */
  *read(side: Side, files: string[]): Generator<[file: string, text: string]> {
    for (const chunk of chunks(files, BLOBS_PER_CALL)) {
      const batch = chunk.filter((file) => this.trees[side].has(file));
      const sizes = this.catFile('--batch-check', side, batch)
        .toString()
        .split('\n')
        .map((row) => Number(row.split(' ')[2]));
      if (batch.some((_, index) => Number.isNaN(sizes[index]))) this.refusePartialClone();
      const fits = (index: number): boolean => (sizes[index] ?? NaN) <= MAX_FILE_BYTES;
      const output = this.catFile(
        '--batch',
        side,
        batch.filter((_, index) => fits(index)),
      );
      let offset = 0;
      for (const [index, file] of batch.entries()) {
        let text: string | undefined;
        if (fits(index)) {
          const from = output.indexOf('\n', offset) + 1;
          offset = from + (sizes[index] ?? 0) + 1;
          text = decodeSource(output.subarray(from, offset - 1));
        }
        if (text === undefined) this.unread.add(file);
        else yield [file, text];
      }
    }
  }

  text(side: Side, file: string): string | undefined {
    return [...this.read(side, [file])][0]?.[1];
  }

  /** The lines of one side that hold any of these strings. */
  search(side: Side, strings: string[]): (Place & { text: string })[] {
    if (strings.length === 0) return [];
    const commit = this.commits[side];
    const args = ['grep', '-z', '-n', '-I', '-F', '--no-column', '--no-color', '--no-recurse-submodules', '-f', '-', commit, '--'];
    const { stdout } = runGit(this.dir, args, { env: NO_FETCH, input: `${strings.join('\n')}\n` });
    return stdout
      .toString()
      .split('\n')
      .flatMap((row) => {
        const [name = '', line, text] = row.split('\0');
        return text === undefined ? [] : [{ file: name.slice(commit.length + 1), line: Number(line), text }];
      });
  }

  /** A unified diff of one file, from its first hunk on. Empty for a binary file or a pure rename. */
  patch({ file, previous_file }: FileChange, context: number): string {
    const paths = [file, ...(previous_file === undefined ? [] : [previous_file])];
    const args = [
      '--literal-pathspecs',
      'diff-tree',
      '-r',
      '-p',
      '-M',
      `-U${context}`,
      this.commits.before,
      this.commits.after,
      '--',
      ...paths,
    ];
    const output = tryGit(this.dir, args, { env: NO_FETCH });
    if (output === undefined) this.refusePartialClone();
    return /^@@[^]*/m.exec(output ?? '')?.[0] ?? '';
  }

  hunks(change: FileChange): Hunk[] {
    return parseHunks(this.patch(change, 0)).map(({ oldStart, oldLines, newStart, newLines }) => ({
      before: { start: oldStart, length: oldLines },
      after: { start: newStart, length: newLines },
    }));
  }

  /** Whether a hash names a commit that the release brings, such as a merge. */
  isInRange(hash: string): boolean {
    const reaches = (side: Side): boolean =>
      runGit(this.dir, ['merge-base', '--is-ancestor', hash, this.commits[side]], { env: NO_FETCH }).ok;
    return reaches('after') && !reaches('before');
  }

  private catFile(mode: string, side: Side, files: string[]): Buffer {
    if (files.length === 0) return Buffer.alloc(0);
    return runGit(this.dir, ['cat-file', mode], { env: NO_FETCH, input: files.map((file) => `${this.trees[side].get(file)}\n`).join('') })
      .stdout;
  }

  private refusePartialClone(): void {
    if (!isPartialClone(this.dir)) return;
    throw new InputError('This partial clone lacks files of the range, and fetching them would write to .git. Add --clone.');
  }

  private listTree(commit: string): Map<string, string> {
    const { ok, stdout, stderr } = runGit(this.dir, ['ls-tree', '-r', '-z', '--full-tree', commit], { env: NO_FETCH });
    if (!ok) this.refusePartialClone();
    if (!ok) throw new InputError(`Cannot list the files of ${commit}: ${stderr}`);
    const entries = splitNul(stdout.toString()).map((entry) => /^100\d+ blob (\w+)\t(.*)$/s.exec(entry) ?? []);
    return new Map(entries.flatMap(([, blob, file]) => (blob && file ? [[file, blob]] : [])));
  }

  private listChanges(): FileChange[] {
    const args = (renames: string): string[] => [
      'diff-tree',
      '-r',
      '-z',
      '--name-status',
      renames,
      '-l5000',
      this.commits.before,
      this.commits.after,
    ];
    // Finding edited renames reads the files, which a damaged or partial clone may lack.
    const output = tryGit(this.dir, args('-M'), { env: NO_FETCH }) ?? git(this.dir, args('--no-renames'), { env: NO_FETCH });
    return parseNameStatus(output).map(({ path, status, oldPath }) => ({
      file: path,
      status: status === 'deleted' ? 'removed' : status,
      ...(oldPath && { previous_file: oldPath }),
    }));
  }
}
