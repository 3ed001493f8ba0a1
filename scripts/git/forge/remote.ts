// Where a repository is hosted, read from its remotes. The overrides are git settings, not `.ring/config.json`:
// they decide where a token is sent, so a checked-out branch must not be able to change them.
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../shared/errors.js';
import { currentBranch, git, gitSetting, tryGit } from '../git.js';

const HOSTED_FORGES = ['github', 'gitlab', 'forgejo', 'bitbucket'] as const;
type HostedForge = (typeof HOSTED_FORGES)[number];

export interface Repository {
  /** The forge's address, such as `https://github.com`. */
  url: string;
  /** Such as `owner/name`, or `group/subgroup/name`. */
  path: string;
}

/** `plain`: the user has said that the remote is a git server with no pull requests and no CI. */
export type Forge =
  | { kind: 'none' }
  | { kind: 'unknown'; remote: string }
  | { kind: 'plain'; remote: string }
  | ({ kind: HostedForge; remote: string } & Repository);

const HOST_NAMES: [HostedForge, RegExp][] = [
  ['github', /(^|[.-])github([._-]|$)|\.ghe\.com$/],
  ['gitlab', /(^|[.-])gitlab([._-]|$)/],
  ['forgejo', /(^|[.-])(forgejo|gitea)([._-]|$)|^codeberg\.org$/],
  ['bitbucket', /(^|[.-])bitbucket([._-]|$)/],
];
/** `.github/` is not among them: Forgejo reads it too, and mirrors carry it everywhere. */
const TELLTALE_FILES: [HostedForge, string][] = [
  ['gitlab', '.gitlab-ci.yml'],
  ['forgejo', '.forgejo'],
  ['forgejo', '.gitea'],
];
/** SSH front doors of the public forges, and the usual names for a second account in `~/.ssh/config`. */
const SSH_ALIAS = /^(?:ssh\.|altssh\.)?(github|gitlab|bitbucket)(?:\.com|\.org)?(?:[-_][\w-]+)?$/;

export function listRemotes(root: string): string[] {
  return git(root, ['remote']).split('\n').filter(Boolean);
}

/** `origin`, else the current branch's remote, else the first. */
export function mainRemote(root: string): string | undefined {
  const remotes = listRemotes(root);
  const tracked = gitSetting(root, `branch.${currentBranch(root)}.remote`);
  return ['origin', tracked].find((name) => name !== undefined && remotes.includes(name)) ?? remotes[0];
}

/** Where Ring pushes a branch. It need not be the remote that the branch follows. */
export function pushRemote(root: string, branch: string): string | undefined {
  return gitSetting(root, `branch.${branch}.pushRemote`) ?? gitSetting(root, 'remote.pushDefault') ?? mainRemote(root);
}

/** For messages: an address may hold a token. */
export function withoutCredentials(text: string): string {
  return text.replace(/\/\/[^/@\s]+@/g, '//');
}

/** Undefined for a local path. A user name or token in the address is dropped. */
export function parseRemoteUrl(address: string): Repository | undefined {
  const scpLike = /^(?:[^@/]+@)?([^:/\\]{2,}):(?!\/\/)(.+)$/.exec(address);
  const full = scpLike ? `ssh://${scpLike[1]}/${scpLike[2]}` : address;
  if (!/^(https?|git|ssh|git\+ssh):\/\//i.test(full) || !URL.canParse(full)) return undefined;
  const { protocol, origin, hostname, pathname } = new URL(full);
  const publicForge = SSH_ALIAS.exec(hostname.toLowerCase())?.[1];
  const host = publicForge ? `${publicForge}.${publicForge === 'bitbucket' ? 'org' : 'com'}` : hostname.toLowerCase();
  return { url: protocol.startsWith('http') ? origin : `https://${host}`, path: pathname.replace(/^\/+|(\.git)?\/*$/g, '') };
}

export function detectForge(root: string, remote = mainRemote(root)): Forge {
  if (remote === undefined) return { kind: 'none' };
  // `insteadOf` may expand a shorthand into the forge's address, or turn that address into a mirror's.
  const places = [gitSetting(root, `remote.${remote}.url`), tryGit(root, ['remote', 'get-url', '--', remote])]
    .flatMap((address) => parseRemoteUrl(address ?? '') ?? [])
    .map((place) => ({ ...place, url: configuredUrl(root) ?? place.url }));
  const place = places.find(({ url }) => kindByHost(url)) ?? places.at(-1);
  const kind = configuredKind(root) ?? (place && (kindByHost(place.url) ?? kindByFiles(root)));
  if (kind === 'plain') return { kind, remote };
  return place && kind ? { kind, remote, ...place } : { kind: 'unknown', remote };
}

export function sameRepository(a: Repository, b: Repository): boolean {
  return new URL(a.url).hostname === new URL(b.url).hostname && a.path.toLowerCase() === b.path.toLowerCase();
}

function kindByHost(url: string): HostedForge | undefined {
  const { hostname } = new URL(url);
  return hostname === process.env.GH_HOST?.toLowerCase() ? 'github' : HOST_NAMES.find(([, pattern]) => pattern.test(hostname))?.[0];
}

function kindByFiles(root: string): HostedForge | undefined {
  const top = git(root, ['rev-parse', '--show-toplevel']);
  return TELLTALE_FILES.find(([, file]) => fs.existsSync(path.join(top, file)))?.[0];
}

function configuredKind(root: string): HostedForge | 'plain' | undefined {
  const value = gitSetting(root, 'ring.forge')?.toLowerCase();
  if (value === 'plain' || value === 'none') return 'plain';
  const kind = HOSTED_FORGES.find((name) => name === (value === 'gitea' ? 'forgejo' : value));
  if (value !== undefined && !kind)
    throw new InputError(`git config ring.forge is "${value}"; it takes ${HOSTED_FORGES.join(', ')}, gitea or plain.`);
  return kind;
}

function configuredUrl(root: string): string | undefined {
  const value = gitSetting(root, 'ring.forgeUrl');
  if (value !== undefined && !(/^https?:\/\//.test(value) && URL.canParse(value))) {
    throw new InputError(`git config ring.forgeUrl is "${value}"; it takes an address such as https://git.example.com.`);
  }
  return value?.replace(/\/+$/, '');
}
