import { oncePer } from '../caches.js';
import { Markdown } from '../markdown/document.js';
import { openDisk, type Disk } from './disk.js';
import { readFrontmatter, type Frontmatter } from './frontmatter.js';
import { readJsonFile, type JsonFile } from './json.js';
import { gitRootOf } from './paths.js';
import { MAX_FILE_BYTES, readSource, type Source } from './source.js';
import { walk, type Tree } from './walk.js';

/** What has been read from one root. The language server keeps it between edits, so that only the edited file is parsed again. */
export interface Store extends Tree {
  root: string;
  /** The top of the repository, or else `root`. */
  top: string;
  disk: Disk;
  /** A source put here stands in for the file on disk. */
  sources: Map<string, Source>;
  sourceAt(file: string): Source;
  jsonAt(file: string): JsonFile;
}

const jsonOf = oncePer(readJsonFile);

export const parsedMarkdown = oncePer((source: Source): { frontmatter: Frontmatter; markdown: Markdown } => {
  const frontmatter = readFrontmatter(source);
  return { frontmatter, markdown: new Markdown(source.text, frontmatter.bodyAt) };
});

export function openStore(root: string, targets: string[]): Store {
  const disk = openDisk(root);
  const tree = walk(root, targets, disk);
  const sources = new Map<string, Source>();
  const sourceAt = (file: string): Source => {
    let source = sources.get(file);
    if (!source) sources.set(file, (source = readSource(file, MAX_FILE_BYTES, tree.regular.has(file))));
    return source;
  };
  return {
    ...tree,
    root,
    top: gitRootOf(root) ?? root,
    disk,
    sources,
    sourceAt,
    jsonAt: (file) => jsonOf(sourceAt(file)),
  };
}
