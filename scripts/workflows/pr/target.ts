import { InputError, Refusal } from '../../shared/errors.js';
import { findOpenPull } from '../../git/forge/find-pull.js';
import type { GitHub } from '../../git/forge/gh.js';
import { detectForge, listRemotes, mainRemote, sameRepository, type Repository } from '../../git/forge/remote.js';
import { currentBranch } from '../../git/git.js';
import { oneLine } from '../../shared/markdown.js';

export interface Target {
  github: GitHub;
  /** The remote that holds the pull request's base. */
  remote: string;
  number: number;
}

type Place = Omit<Target, 'number'>;

/** As `gh` does, it prefers `upstream`: in a clone of a fork, that is where pull requests live. */
export function githubRemotes(root: string): Place[] {
  const names = listRemotes(root);
  return [...new Set(['upstream', mainRemote(root) ?? '', ...names])]
    .filter((name) => names.includes(name))
    .map((name) => detectForge(root, name))
    .flatMap((forge) => (forge.kind === 'github' ? { remote: forge.remote, github: { root, url: forge.url, path: forge.path } } : []));
}

/** An address must belong to one of this clone's remotes, so that a pasted link cannot send the user's token elsewhere. */
export async function findTarget(root: string, given: string | undefined): Promise<Target> {
  const reference = given === undefined ? undefined : parseReference(given);
  const places = githubRemotes(root);
  if (!places[0]) {
    throw new Refusal(
      'No remote of this repository is on GitHub. For GitHub Enterprise, set `git config ring.forge github` and ring.forgeUrl.',
    );
  }
  if (!reference) return ofCurrentBranch(root, places);
  const { repository, number } = reference;
  const place = repository ? places.find(({ github }) => sameRepository(github, repository)) : places[0];
  if (!place)
    throw new Refusal(`That pull request is in ${repository?.path}, which is not a remote of this repository. Work in a clone of it.`);
  return { ...place, number };
}

function parseReference(text: string): { repository?: Repository; number: number } {
  const [, url, path, number] =
    /^(?:#?|(https?:\/\/[\w.-]+)\/([\w.-]+\/[\w.-]+)\/pull\/)([1-9]\d{0,8})(?:[/?#].*)?$/.exec(text.trim()) ?? [];
  if (number === undefined) throw new InputError(`"${oneLine(text, 100)}" is not a pull request. Give its number or its address.`);
  return { repository: url && path ? { url, path } : undefined, number: Number(number) };
}

async function ofCurrentBranch(root: string, places: Place[]): Promise<Target> {
  const branch = currentBranch(root);
  if (branch === undefined) throw new InputError("HEAD is detached. Give the pull request's number or address.");
  for (const place of places) {
    const number = await findOpenPull(place.github, branch);
    if (number !== undefined) return { ...place, number };
  }
  throw new Refusal(`The branch ${branch} has no open pull request. Ask the user for its number or address.`);
}
