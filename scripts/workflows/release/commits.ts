import { git, splitNul, tryGit } from '../../git/git.js';
import { count, oneLine, shortList } from '../../shared/markdown.js';
import type { Range } from './range.js';
import { NO_FETCH } from './repository.js';

const TYPES = {
  breaking: 'breaking',
  feature: 'feat feature',
  fix: 'fix bugfix hotfix bug security',
  improvement: 'refactor improvement style',
  performance: 'perf performance',
  infrastructure: 'chore build ci deps infra ops release',
  documentation: 'docs doc',
  test: 'test tests',
  revert: 'revert',
  other: '',
} as const;

export type Category = keyof typeof TYPES;
export const CATEGORIES = Object.keys(TYPES) as Category[];

export interface Commit {
  sha: string;
  subject: string;
  category: Category;
  breaking: boolean;
  scope?: string;
  /** The text of its `BREAKING CHANGE` footers, and the breaking subjects that a squash commit lists. */
  breaking_note?: string;
  /** The commit that this one undoes. */
  reverts?: string;
  /** Set on both when a commit and its revert are in the range, so that neither ships. */
  cancelled_by?: string;
}

/** An emoji or a ticket may come before the type. */
const HEADER = /^(?::\w+:\s*|\[[^\]]*\]\s*|[^\w"]+){0,3}([a-z]+)(?: change)?(!?)\s*(?:\(([^)]*)\))?(!?)\s*:/i;
/** `git merge --squash` indents the messages that it collects. */
const FOOTER = /^[ \t]*(?:[*-] )?BREAKING(?:[ -]CHANGES?)?(?::|[ \t]*$)\s*((?:[ \t]*\S.*\n?)*)/gm;
const GIT_REVERT = /^Revert "(.*)"/;

function readHeader(subject: string): { conventional?: Category; scope?: string; marked: boolean } {
  const [, type = '', early, scope, late] = HEADER.exec(subject.slice(0, 300)) ?? [];
  const conventional = CATEGORIES.find((name) => type && TYPES[name].split(' ').includes(type.toLowerCase()));
  return { conventional, scope, marked: Boolean(early || late) };
}

/** A squash commit lists the subjects that it replaces. An unticked box is a pull request's template, and a quote is someone else's. */
function listedBreaking(body: string): string[] {
  const lines = body.split('\n').map((line) => line.trim().replace(/^(?:[*+-]|\d+\.)\s+/, ''));
  const reverted = new Set(lines.map((line) => GIT_REVERT.exec(line)?.[1]));
  return lines.filter((line) => {
    const { conventional, marked } = readHeader(line);
    return marked && conventional !== undefined && !/^(\[ \]|[>`<])/.test(line) && !reverted.has(line);
  });
}

export function classify(subject: string, body: string): Omit<Commit, 'sha'> {
  const { conventional, scope, marked } = readHeader(subject);
  const category = GIT_REVERT.test(subject) ? 'revert' : (conventional ?? 'other');
  // A dependency update quotes the dependency's own changelog.
  const listed = /^deps\b/.test(scope ?? '') ? [] : listedBreaking(body);
  const notes = [...listed, ...[...body.matchAll(FOOTER)].map(([, text = '']) => text.trim())];
  const note = notes.filter(Boolean).join('; ');
  const reverts = /^This reverts commit ([0-9a-f]{7,64})/m.exec(body)?.[1];
  return {
    subject,
    category: reverts && category === 'other' ? 'revert' : category,
    breaking: marked || notes.length > 0 || category === 'breaking',
    ...(scope && { scope }),
    ...(note && { breaking_note: oneLine(note, 500) }),
    ...(reverts && { reverts }),
  };
}

/** Newest first. A merge is listed only when its own message declares a breaking change. */
export function commitsIn({ repository, baseSha, targetSha }: Range): Commit[] {
  const args = [
    'log',
    '-z',
    '--date-order',
    '--no-show-signature',
    '--encoding=UTF-8',
    '--format=%H %P%n%s%n%b',
    `${baseSha}..${targetSha}`,
    '--',
  ];
  const commits = splitNul(git(repository.dir, args, { env: NO_FETCH })).flatMap((entry) => {
    const [ids = '', subject = '', ...body] = entry.split(/\r?\n/);
    const [sha = '', ...parents] = ids.split(' ');
    const commit = { sha, ...classify(subject, body.join('\n')) };
    return parents.length > 1 && !commit.breaking ? [] : [commit];
  });
  pairReverts(commits);
  return commits;
}

/** Going from the newest, a revert that was itself reverted cancels nothing. */
function pairReverts(commits: Commit[]): void {
  commits.forEach((revert, index) => {
    const { reverts } = revert;
    const quoted = GIT_REVERT.exec(revert.subject)?.[1];
    if (revert.cancelled_by || (reverts === undefined && quoted === undefined)) return;
    const undone = commits.slice(index + 1).find(({ sha, subject }) => (reverts ? sha.startsWith(reverts) : subject === quoted));
    if (undone) [undone.cancelled_by, revert.cancelled_by, revert.reverts] = [revert.sha, undone.sha, undone.sha];
    // Taking back a breaking change that has shipped breaks those who adapted to it.
    else if (quoted && classify(quoted, '').breaking) revert.breaking = true;
  });
}

/** What only the base has, such as a hotfix, is undone by the upgrade unless the target holds the same patch. */
export function lostCommitsWarning({ repository, base, target, baseSha, targetSha }: Range): string | undefined {
  const onlyInBase = (...filter: string[]): string[] | undefined => {
    const args = ['log', '-z', '--no-show-signature', '--no-merges', '--right-only', ...filter, '--format=%h %s'];
    const output = tryGit(repository.dir, [...args, `${targetSha}...${baseSha}`, '--'], { env: NO_FETCH });
    return output === undefined ? undefined : splitNul(output).map((commit) => oneLine(commit, 100));
  };
  const all = onlyInBase() ?? [];
  if (all.length === 0) return undefined;
  // Comparing patches reads files that a partial clone may lack.
  const unported = onlyInBase('--cherry-pick') ?? all;
  const fate =
    unported.length === 0
      ? `${target} contains the same patches.`
      : `Unless they were ported with changes, this upgrade loses: ${shortList(unported, 10)}.`;
  return `${base} has ${count(all.length, 'commit')} that ${target} lacks. ${fate}`;
}

export function shippedBreaking(commits: Commit[]): Commit[] {
  return commits.filter(({ breaking, cancelled_by }) => breaking && !cancelled_by);
}

export function shortSha(sha: string): string {
  return sha.slice(0, 9);
}
