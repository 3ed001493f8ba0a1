// Rust keeps tests in the file that they test. To try one version's tests on another's code, the file is put together from both.
import { readFromTree, type FileChange } from '../../git/tree.js';
import type { Change } from '../own-tests.js';

interface Parts {
  code: string;
  tests: string;
}

export interface InlineTests {
  change: FileChange;
  before: Parts;
  after: Parts;
}

/** The changed files that have a test module, now or before. */
export function inlineTests({ root, base, tree }: Change, changes: FileChange[]): InlineTests[] {
  const partsOf = (version: string, file: string): Parts => split(String(readFromTree(root, version, file) ?? ''));
  return changes
    .filter(({ path, status }) => path.endsWith('.rs') && status !== 'deleted')
    .map((change) => ({ change, before: partsOf(base, change.oldPath ?? change.path), after: partsOf(tree, change.path) }))
    .filter(({ before, after }) => before.tests !== '' || after.tests !== '');
}

function split(text: string): Parts {
  const lines = text.split('\n');
  const tests: string[] = [];
  for (let at = 0; at < lines.length; at++) {
    if (!/^#\[cfg\(test\)\]\s*(#.*\s*)*(pub\S* )?mod \w+/.test(lines.slice(at, at + 4).join('\n'))) continue;
    const end = lines.findIndex((line, index) => index >= at && /^\}|^(\S.*)?\bmod \w+;/.test(line));
    tests.push(...lines.splice(at, (end < 0 ? lines.length : end + 1) - at));
    at--;
  }
  return { code: `${lines.join('\n')}\n`, tests: tests.join('\n') };
}
