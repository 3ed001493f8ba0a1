import { InputError } from '../../shared/errors.js';
import { listRemotes, mainRemote } from '../../git/forge/remote.js';
import { USUAL_BASES, commitOf, currentBranch, gitSetting, recordedBase, tryGit } from '../../git/git.js';
import { oneLine } from '../../shared/markdown.js';

/** The branch that work starts from and is merged into. */
export interface Base {
  name: string;
  /** Absent where the branch exists only here. */
  remote?: string;
  /** Such as `origin/main`. */
  ref: string;
  commit: string;
  /** How Ring knows. */
  source: string;
}

const CHOSEN = { flag: '--base', start: 'recorded by `ring branch start`', config: 'git config' };

/** False where Ring inferred it. */
export function isChosen({ source }: Base): boolean {
  return Object.values(CHOSEN).includes(source);
}

/** The remote in a name such as `upstream/main`. */
export function remoteNamedIn(root: string, name: string): string | undefined {
  return listRemotes(root).find((remote) => name.startsWith(`${remote}/`));
}

function locate(root: string, given: string, source: string): Base | undefined {
  const named = remoteNamedIn(root, given);
  const remote = named ?? mainRemote(root);
  const name = named ? given.slice(named.length + 1) : given;
  const shared = remote && commitOf(root, `refs/remotes/${remote}/${name}`);
  if (shared) return { name, remote, ref: `${remote}/${name}`, commit: shared, source };
  const local = commitOf(root, `refs/heads/${given}`);
  return local === undefined ? undefined : { name: given, ref: given, commit: local, source };
}

export function usualBases(root: string): Base[] {
  return USUAL_BASES.flatMap((name) => locate(root, name, 'the only branch with a usual name') ?? []);
}

/** Undefined where it would be a guess, as between `main` and `master`. `branch` is the one whose recorded base counts. */
export function findBase(root: string, given?: string, branch = currentBranch(root)): Base | undefined {
  const chosen = given ?? recordedBase(root, branch);
  if (chosen !== undefined) {
    const recorded = gitSetting(root, `branch.${branch}.ringBase`) === undefined ? CHOSEN.config : CHOSEN.start;
    const base = locate(root, chosen, given === undefined ? recorded : CHOSEN.flag);
    if (!base) throw new InputError(`There is no base branch "${oneLine(chosen)}". Check the name, run \`git fetch\`, or pass --base.`);
    return base;
  }
  const remoteHead = tryGit(root, ['symbolic-ref', '-q', `refs/remotes/${mainRemote(root)}/HEAD`])?.replace('refs/remotes/', '');
  const remoteDefault = remoteHead && locate(root, remoteHead, "the remote's default branch");
  if (remoteDefault) return remoteDefault;
  const usual = usualBases(root);
  return usual.length === 1 ? usual[0] : undefined;
}

export function requireBase(root: string, given?: string, branch?: string): Base {
  const base = findBase(root, given, branch);
  if (base) return base;
  if (!commitOf(root, 'HEAD')) throw new InputError('This repository has no commit yet. Make the first one, then branch.');
  const names = usualBases(root).map(({ name }) => name);
  throw new InputError(
    `The base branch is unclear${names.length > 1 ? ` (${names.join(' or ')})` : ''}. Ask the user, and pass --base NAME.`,
  );
}
