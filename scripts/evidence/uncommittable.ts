// Edits that the tests see and a commit cannot include. No snapshot has them, so they are found by the time of the edit.
import fs from 'node:fs';
import path from 'node:path';
import { git, splitNul, tryGit } from '../git/git.js';
import { isGenerated, languageOf } from '../project/file-kinds.js';
import { isFailing } from '../project/runners/results.js';
import { Workbench, afterCopy, filesOf, productionChanges, type ChallengeRequest, type Trial } from './challenge/workbench.js';
import { withScratchCopy } from './scratch/copy.js';

export interface UncommittableEdits {
  /** Edits to files that git tracks elsewhere or was told to overlook, each with the reason. */
  tracked: { file: string; reason: string }[];
  /** Files that git ignores, or that lie in another repository. They matter only if the tests need them. */
  ignored: string[];
}

/** Installed packages, caches and build output, which every checkout makes for itself. */
const MADE_BY_TOOLS =
  /(^|\/)(\.(git|ring|claude|idea|vscode|\w*cache|turbo|nx|next|nuxt|svelte-kit|tox|nox|gradle|bundle|yarn|pnp\.\w+|coverage|nyc_output|hypothesis|DS_Store)|\.?venv|node_modules|vendor|__pycache__|dist|build|out|obj|target|coverage|htmlcov|(__)?generated(__)?|gen|[^/]*\.(egg-info|log|pyc|so|o|node|class|tsbuildinfo|lock)|package-lock\.json)(\/|$)/;
/** A fixture can have any name, such as `app.log` or `dist/`, which is how git comes to ignore it. */
const IN_FIXTURES = /(^|\/)(_*fixtures?_*|testdata|(tests?|spec)\/(data|resources|samples))\/(?!.*(__pycache__|\.DS_Store)).*/;
const MOST_FILES_IN_A_FOLDER = 5000;

/** `since` is a file's modification time, so that both come from one clock. */
export function uncommittableEdits(root: string, since: number): UncommittableEdits {
  const list = (dir: string, ...args: string[]): string[] =>
    splitNul(tryGit(path.join(root, dir), args) ?? '').map((file) => path.posix.join(dir, file));
  const statOf = (file: string): fs.Stats | undefined => fs.lstatSync(path.join(root, file), { throwIfNoEntry: false });
  // A deleted file leaves its time on its folder. A moved or unpacked one keeps its old mtime, but not its ctime.
  const isFresh = (file: string): boolean => ((statOf(file) ?? statOf(path.dirname(file)))?.ctimeMs ?? Infinity) > since;
  const entries = splitNul(git(root, ['ls-files', '-z', '-v', '--stage'])).map((row) => ({ row, file: row.slice(row.indexOf('\t') + 1) }));
  const submodules = entries.filter(({ row, file }) => row.slice(2, 8) === '160000' && statOf(`${file}/.git`)).map(({ file }) => file);
  const editsIn = (dir: string): string[] =>
    list(dir, 'diff', '--name-only', '--no-ext-diff', '-z', 'HEAD').flatMap((file) =>
      statOf(file)?.isDirectory() ? editsIn(file) : [file],
    );
  const tracked = [
    ...submodules.flatMap((dir) => editsIn(dir).map((file) => ({ file, reason: `it is inside the submodule ${dir}` }))),
    ...entries
      .filter(({ row, file }) => /^[a-zS]/.test(row) && statOf(file))
      .map(({ file }) => ({ file, reason: 'git is told to ignore its changes (assume-unchanged or skip-worktree)' })),
  ];

  const untracked = ['ls-files', '-z', '--others', '--exclude-standard'];
  const outside = [
    ...list('.', ...untracked, '--ignored', '--directory'),
    ...list('.', ...untracked, '--exclude=node_modules/').filter((entry) => entry.endsWith('/')),
    ...submodules.flatMap((dir) => list(dir, ...untracked)),
  ];
  const stemOf = (file: string): string => path.posix.basename(file).split('.', 1)[0] ?? '';
  const sourceStems = new Set(entries.filter(({ file }) => /\.([cm]?tsx?|jsx|coffee|proto)$/.test(file)).map(({ file }) => stemOf(file)));
  const isCompiled = (file: string): boolean =>
    languageOf(file) !== undefined &&
    ((/\.[cm]?js$/.test(file) && sourceStems.has(stemOf(file))) || isGenerated(file, fs.readFileSync(path.join(root, file), 'utf8')));
  const ignored = outside.flatMap((entry) => {
    const fresh = filesUnder(root, entry.replace(/\/$/, '')).filter(isFresh);
    return fresh.some(isCompiled) ? [] : fresh;
  });
  return { tracked: tracked.filter(({ file }) => isFresh(file)), ignored: [...new Set(ignored)] };
}

/** Those of the ignored files that the change's tests fail without. Undefined where the time ran out. */
export async function neededFiles(request: ChallengeRequest, ignored: string[]): Promise<string[] | undefined> {
  if (request.deadline <= Date.now()) return undefined;
  const runWithout = (leaveOut: string[], start = Date.now()): Promise<Trial> =>
    withScratchCopy(
      request.root,
      request.tree,
      (copy) => {
        const bench = new Workbench(afterCopy(request, start), copy);
        const files =
          request.tests.length > 0 ? filesOf(request.tests) : bench.testsReaching(productionChanges(request).map(({ path: file }) => file));
        return bench.run(files && { files });
      },
      { leaveOut },
    );
  const errorsOf = ({ cases, loadErrors, crashes = [], fault }: Trial): string[] =>
    [...cases.filter(isFailing), ...loadErrors, ...crashes].map(({ message = '' }) => message).concat(fault ?? []);
  const without = await runWithout(ignored);
  if (without.stopped) return undefined;
  const errors = errorsOf(without);
  if (errors.length === 0) return [];
  const named = ignored.filter((file) => errors.some((message) => message.includes(path.posix.basename(file))));
  if (named.length > 0) return named;
  // The tests may fail in any copy, for reasons of their own.
  const control = await runWithout([]);
  return control.stopped ? undefined : errorsOf(control).length < errors.length ? ignored : [];
}

function filesUnder(root: string, start: string): string[] {
  const files: string[] = [];
  const queue = [start];
  for (const entry of queue) {
    if (MADE_BY_TOOLS.test(entry.replace(IN_FIXTURES, ''))) continue;
    try {
      const stats = fs.lstatSync(path.join(root, entry));
      if (stats.isFile()) files.push(entry);
      const names = stats.isDirectory() && queue.length < MOST_FILES_IN_A_FOLDER ? fs.readdirSync(path.join(root, entry)) : [];
      if (!names.includes('pyvenv.cfg')) queue.push(...names.slice(0, MOST_FILES_IN_A_FOLDER).map((name) => `${entry}/${name}`));
    } catch {
      // What Ring cannot read, the tests cannot read either.
    }
  }
  return files;
}
