import fs from 'node:fs';
import path from 'node:path';
import { isConfined, overstep } from '../shared/confinement.js';
import { InputError, codeOf } from '../shared/errors.js';
import { childProcess, findProgram } from '../shared/process.js';

export interface GitOptions {
  env?: Record<string, string>;
  input?: string | Buffer;
}

export interface GitRun {
  ok: boolean;
  stdout: Buffer;
  stderr: string;
}

/** Plain output, and no program started by a read. The last keeps git from taking a committed folder for a repository. */
const SETTINGS = [
  'core.quotePath=false',
  'color.ui=false',
  'core.fsmonitor=false',
  'log.showSignature=false',
  'safe.bareRepository=explicit',
];

/** Options with which git opens a file or starts a program, as far as they can be shortened. A stored ref could pose as one. */
const REACHES_OUT = /^(-O|--(outp|ext-|textc|no-ind|op|conte|index-o|show-si))/;

/** Runs git with plain paths, no prompt, and none of the index refreshes that would write to `.git` on a read. */
export function runGit(cwd: string, args: string[], { env, input }: GitOptions = {}): GitRun {
  const [subcommand = ''] = args;
  const option = args.slice(0, args.includes('--') ? args.indexOf('--') : undefined).find((arg) => REACHES_OUT.test(arg));
  if (option) overstep(`give git the option ${option}`);
  // Writing an index runs the project's post-index-change hook, even for a scratch index, and `git diff` may write one.
  const writesIndex = env?.GIT_INDEX_FILE !== undefined || subcommand === 'diff';
  const skipsHooks = writesIndex || (isConfined() && !['rev-parse', 'config'].includes(subcommand));
  const settings = [...SETTINGS, ...(skipsHooks ? ['core.hooksPath=/dev/null'] : [])].flatMap((setting) => ['-c', setting]);
  const run = childProcess().spawnSync(gitProgram(), [...settings, ...args], {
    cwd,
    input,
    env: { ...process.env, GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0', ...(isConfined() && { GIT_ALLOW_PROTOCOL: 'none' }), ...env },
    maxBuffer: 512 * 1024 * 1024,
  });
  if (isConfined() && !env?.GIT_ALLOW_PROTOCOL && /transport '.*' not allowed/.test(String(run.stderr))) {
    overstep('fetch what this clone lacks');
    return runGit(cwd, args, { env, input });
  }
  if (run.error && codeOf(run.error) !== 'EPIPE') {
    throw new InputError(
      codeOf(run.error) === 'ENOENT'
        ? `Cannot run git in ${cwd}. Is git installed?`
        : `git failed: ${run.error.message}${codeOf(run.error) === 'EPERM' ? '. A sandbox may forbid it: run `ring doctor`.' : ''}`,
    );
  }
  return { ok: run.status === 0, stdout: run.stdout, stderr: run.stderr.toString().trim() };
}

/** Windows looks for a program in the working folder first, where a repository could keep a git.exe. */
export function gitProgram(): string {
  if (process.platform !== 'win32') return 'git';
  const program = findProgram('git');
  if (!program) throw new InputError('Cannot find git on the PATH. Is git installed?');
  return program;
}

/** Git's output without its last line end. Throws when git fails. */
export function git(cwd: string, args: string[], options?: GitOptions): string {
  const { ok, stdout, stderr } = runGit(cwd, args, options);
  if (!ok) throw new InputError(`git ${args[0]} failed: ${stderr}`);
  return stdout.toString().replace(/\n$/, '');
}

/** As `git`, but undefined when git fails. */
export function tryGit(cwd: string, args: string[], options?: GitOptions): string | undefined {
  const { ok, stdout } = runGit(cwd, args, options);
  return ok ? stdout.toString().replace(/\n$/, '') : undefined;
}

/** The entries of output asked for with `-z`. */
export function splitNul(output: string): string[] {
  return output.split('\0').filter(Boolean);
}

export function gitSetting(root: string, key: string): string | undefined {
  return tryGit(root, ['config', '--get', key]) || undefined;
}

/** Undefined where the ref names no commit. */
export function commitOf(cwd: string, ref: string): string | undefined {
  return tryGit(cwd, ['rev-parse', '--verify', '-q', '--end-of-options', `${ref}^{commit}`]);
}

export function headCommit(cwd: string): string | undefined {
  return commitOf(cwd, 'HEAD');
}

/** Undefined on a detached HEAD. */
export function currentBranch(cwd: string): string | undefined {
  return tryGit(cwd, ['symbolic-ref', '-q', '--short', 'HEAD']);
}

export function isShallow(cwd: string): boolean {
  return tryGit(cwd, ['rev-parse', '--is-shallow-repository']) === 'true';
}

export function refuseOptionLikeRefs(refs: string[]): void {
  const ref = refs.find((name) => name.startsWith('-'));
  if (ref !== undefined) throw new InputError(`"${ref}" is not a ref: a ref cannot start with "-".`);
}

/** The commit that a user's ref names. A branch that a fresh clone has only as `origin/NAME` resolves too. */
export function resolveCommit(cwd: string, ref: string): string {
  refuseOptionLikeRefs([ref]);
  const commit = commitOf(cwd, ref) ?? commitOf(cwd, `origin/${ref}`);
  if (commit !== undefined) return commit;
  const hint = isShallow(cwd) ? 'This clone is shallow: run `git fetch --unshallow --tags`.' : 'Check the name, or run `git fetch --tags`.';
  throw new InputError(`Unknown ref "${ref}". ${hint}`);
}

export const USUAL_BASES = ['main', 'master', 'develop', 'trunk'];

/** The base that `ring branch start` recorded for a branch, else the one that the user set for all. */
export function recordedBase(cwd: string, branch: string | undefined): string | undefined {
  return gitSetting(cwd, `branch.${branch}.ringBase`) ?? gitSetting(cwd, 'ring.base');
}

/** What `branch` is merged into, such as `origin/main`: the first that exists of its recorded base, the remote's default and the usual names. */
export function detectBaseBranch(cwd: string, branch = currentBranch(cwd)): string | undefined {
  const spellings = (name: string | undefined): string[] => (name ? [`origin/${name}`, name] : []);
  const remoteDefault = tryGit(cwd, ['symbolic-ref', '-q', '--short', 'refs/remotes/origin/HEAD']);
  return [...spellings(recordedBase(cwd, branch)), remoteDefault, ...USUAL_BASES.flatMap(spellings)].find(
    (name) => name && commitOf(cwd, name),
  );
}

/** Tracked files that exist and untracked ones that are not ignored, relative to `dir`. */
export function listProjectFiles(dir: string): string[] {
  const deleted = new Set(splitNul(git(dir, ['ls-files', '-z', '--deleted'])));
  const entries = splitNul(git(dir, ['ls-files', '-z', '-t', '--cached', '--others', '--exclude-standard', '--exclude=node_modules/']));
  // S marks the files that a sparse checkout leaves out, and those whose edits git is told to overlook.
  const files = entries.flatMap((entry) => (entry.startsWith('S') && !fs.existsSync(path.join(dir, entry.slice(2))) ? [] : entry.slice(2)));
  return [...new Set(files)].filter((file) => !deleted.has(file));
}
