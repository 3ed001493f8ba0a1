// The diff for a model to read: each line carries the number to cite it by.
import { InputError } from '../../shared/errors.js';
import { isGenerated, isTestFile, isVendored } from '../../project/file-kinds.js';
import { count, shortList } from '../../shared/markdown.js';
import type { Diff } from './diff.js';

/** Claude Code cuts a command's output at 30,000 characters. */
const MAX_CHARACTERS = 26_000;

export interface DiffPage {
  text: string;
  shown: string[];
  left_out: string[];
}

/** Tests and generated files are shown only when a path names them exactly. `skip` lines are skipped. */
export function diffPage(diff: Diff, paths: string[], skip: number): DiffPage {
  const wanted = paths.map((given) => given.replaceAll('\\', '/').replace(/^\.(\/|$)|\/$/g, ''));
  const isUnder = (file: string): boolean => wanted.length === 0 || wanted.some((dir) => dir === '' || file.startsWith(`${dir}/`));
  const isNoise = (file: string): boolean => isTestFile(file) || isGenerated(file) || isVendored(file);
  const changes = diff.changes.filter(
    ({ file, previous_file = file }) => wanted.includes(file) || wanted.includes(previous_file) || (isUnder(file) && !isNoise(file)),
  );
  if (changes.length === 0) {
    const where = shortList(paths) || 'the repository';
    throw new InputError(`No file changed under ${where}, tests and generated files aside. Paths start at the repository's top.`);
  }
  const page: string[] = [];
  const shown: string[] = [];
  let [seen, size] = [0, 0];
  for (const [index, change] of changes.entries()) {
    const header = `=== ${change.file} (${change.status}${change.previous_file ? ` from ${change.previous_file}` : ''})`;
    for (const row of [header, ...numbered(diff.patch(change, 2))]) {
      if (seen++ < skip) continue;
      size += row.length + 1;
      if (size > MAX_CHARACTERS) {
        const left_out = changes.slice(index).map(({ file }) => file);
        page.push(`Cut here, with ${count(left_out.length, 'file')} to go. Name fewer paths, or go on with --skip ${seen - 1}.`);
        return { text: page.join('\n'), shown, left_out };
      }
      page.push(...(page.length === 0 && row !== header ? [header, row] : [row]));
    }
    if (page.length > 0) shown.push(change.file);
  }
  return { text: page.join('\n'), shown, left_out: [] };
}

/** A removed line has its old number, every other its new one. */
function numbered(patch: string): string[] {
  let [before, after] = [0, 0];
  return patch.split('\n').flatMap((row) => {
    const hunk = /^@@ -(\d+)\S* \+(\d+)\S* @@(.*)/.exec(row);
    if (hunk) [before, after] = [Number(hunk[1]), Number(hunk[2])];
    if (hunk) return [`@@${hunk[3]}`];
    if (!/^[ +-]/.test(row)) return [];
    const line = row.startsWith('-') ? before : after;
    if (!row.startsWith('+')) before++;
    if (!row.startsWith('-')) after++;
    return [`${line}${row.slice(0, 300).trimEnd()}`];
  });
}
