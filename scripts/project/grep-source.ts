import { runGit } from '../git/git.js';

const SOURCES = 'go ts mts js mjs cjs py java kt rb cs rs php ex'.split(' ').map((extension) => `*.${extension}`);
const FOREIGN = ['vendor', 'node_modules', 'third_party', 'test', 'tests', 'example', 'examples'].map(
  (dir) => `:(glob,exclude)**/${dir}/**`,
);

/** What an extended regular expression matches in the project's own production code, and in `otherFiles`. Letter case is ignored. */
export function grepSource(root: string, pattern: string, otherFiles: string[] = []): string[] {
  const { stdout } = runGit(root, [
    'grep',
    '-ohIiE',
    '--untracked',
    '-e',
    pattern,
    '--',
    ...SOURCES,
    ...otherFiles,
    ...FOREIGN,
    ':!*[._]test.*',
  ]);
  return String(stdout).split('\n').filter(Boolean);
}
