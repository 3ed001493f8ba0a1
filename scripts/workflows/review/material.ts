// What the reviewers of one round read: the list of files, the diff, and the edits since an earlier round.
import { writeAtomic } from '../../shared/atomic-file.js';
import { count, fenced, oneLine, paragraphs, shortList } from '../../shared/markdown.js';
import { changedFiles, type FileChange } from '../../git/tree.js';
import { relativePath } from '../../shared/workspace.js';
import { MAX_DIFF_BYTES, isMachineMade, patchesOf, writePages, type Page, type Patch } from './diff.js';
import { roundFile, type PastRound, type Review } from './store.js';

export interface Material {
  /** Markdown that accounts for every changed file. */
  overview: string;
  pages: Page[];
  editsSince(seen: PastRound): Page[];
}

const LISTED_FILES = 80;

export function prepareMaterial(root: string, review: Review, changes: FileChange[]): Material {
  const { round, scope } = review;
  const machineMade = new Set(changes.filter(({ path }) => isMachineMade(root, path)));
  const patches = patchesOf(
    root,
    round.base,
    round.tree,
    changes.filter((change) => !machineMade.has(change)),
    MAX_DIFF_BYTES,
  );
  const binary = patches.filter(({ text }) => /^Binary files .* differ$/m.test(text));
  const overview = paragraphs(
    fileList(root, changes, roundFile(root, review, 'files.txt')),
    machineMade.size > 0 &&
      setAside(root, patchesOf(root, round.base, round.tree, [...machineMade]), roundFile(root, review, 'generated.diff')),
    binary.length > 0 && `Git shows no text for ${namesOf(binary)}. Open any of them that is source code.`,
    scope?.staged && 'The staged content is under review, and a file on disk may differ from it: read one with `git show :./PATH`.',
  );
  const edits = new Map<number, Page[]>();
  return {
    overview,
    pages: writePages(root, roundFile(root, review, 'change'), patches),
    editsSince(seen) {
      const pages = edits.get(seen.number) ?? writeEdits(root, review, seen);
      edits.set(seen.number, pages);
      return pages;
    },
  };
}

function writeEdits(root: string, review: Review, seen: PastRound): Page[] {
  const { files, tree } = review.round;
  const inReview = new Set([...files, ...seen.files]);
  const edits = changedFiles(root, seen.tree, tree).filter(({ path }) => inReview.has(path) && !isMachineMade(root, path));
  return writePages(root, roundFile(root, review, `since-${seen.number}`), patchesOf(root, seen.tree, tree, edits));
}

function fileList(root: string, changes: FileChange[], file: string): string {
  const lines = changes.map(({ status, path, oldPath }) => oneLine(`${status} ${oldPath ? `${oldPath} -> ` : ''}${path}`));
  if (lines.length <= LISTED_FILES) return fenced(lines.join('\n'));
  writeAtomic(file, `${lines.join('\n')}\n`);
  return `${count(lines.length, 'file')} changed. They are listed in ${relativePath(root, file)}.`;
}

function setAside(root: string, patches: Patch[], file: string): string {
  writeAtomic(file, `${patches.map(({ text }) => text).join('\n')}\n`);
  return `Generated, vendored and lock files (${namesOf(patches)}) have their diff in ${relativePath(root, file)}, to search.`;
}

function namesOf(patches: Patch[]): string {
  return shortList(patches.map(({ file }) => JSON.stringify(file)));
}
