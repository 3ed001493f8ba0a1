// Nothing is cited that is not in the diff. Code blocks hold an operator's commands, so they are not read as citations.
import { languageOf } from '../../project/file-kinds.js';
import { oneLine, plain, shortList } from '../../shared/markdown.js';
import { placeOf } from '../../shared/place.js';
import { shortSha } from './commits.js';
import { deploymentKind } from './deployment.js';
import { type Diff, type FileChange, type Hunk, type Side } from './diff.js';
import type { Facts } from './facts.js';
import { cellsOf, folded, type Guide, type Problem } from './guide.js';
import { routeShape } from './routes.js';

/** How far from a changed line a citation may point: the context that a diff shows. */
const CONTEXT_LINES = 3;
const SIDES = ['after', 'before'] as const;
const FILE = /(?<![\w./@:$~-])(?:\.\/)?((?:[\p{L}\p{N}_.@()[\]+-]+\/)*[\p{L}\p{N}_.+-]*[\p{L}\p{N}])(?:(?::|#L)(\d+)(?:[-–]L?(\d+))?)?/gu;
const FILE_ENDING = /\.(sql|ya?ml|json|toml|proto|md|tf|xml|mod|conf|txt)$/;
const UNCHANGED = /^[^\s`]*[`\s]*\((?:unchanged|inalterad[oa])\)/i;
/** What lives outside the repository, such as a library's variable, cannot be looked up. The reader sees the mark. */
const EXTERNAL = /(?:`[^`]+`|[^\s`]+) ?\((?:external|extern[oa])\)/gi;
/** Each citation may cost a search of the repository. */
const MOST_PROBLEMS = 100;
const NOT_VARIABLES = /^(STRICT_NO_TOUCH|TEMP_CLONE_FOR_FRESH_REFS|BREAKING_CHANGE)$/;

interface Evidence {
  facts: Facts;
  diff: Diff;
  /** Every place and name that the facts list. */
  listed: Set<string>;
  hunksOf(change: FileChange): Hunk[];
  /** What to tell the writer about something that exists but did not change. */
  markAdvice: string;
  externalAdvice: string;
}

export function citationProblems(guide: Guide, facts: Facts, diff: Diff): Problem[] {
  const hunks = new Map<FileChange, Hunk[]>();
  const places = [...facts.migrations, ...facts.variables, ...facts.routes, ...facts.dependencies, ...facts.deployment_files];
  const evidence: Evidence = {
    facts,
    diff,
    listed: new Set([
      ...places.map(placeOf),
      ...facts.variables.map(({ name }) => name),
      ...facts.dependencies.flatMap(({ name, from, to }) => [name, from ?? '', to ?? '']),
    ]),
    hunksOf: (change) => hunks.get(change) ?? hunks.set(change, diff.hunks(change)).get(change) ?? [],
    markAdvice: `If it is context, write "(${guide.labels.unchanged})" after it.`,
    externalAdvice: `Only if it belongs to another system, write "(${guide.labels.external})" after it.`,
  };
  const problems: Problem[] = [];
  let inLogTable = false;
  for (const line of guide.lines) {
    const cells = cellsOf(line);
    inLogTable &&= cells.length > 0;
    if (line.literal || line.heading?.level === 1 || isInventoryRow(cells, facts)) continue;
    const text = line.text
      .replace(/\b[a-z]+:\/\/\S+/g, '')
      .replace(EXTERNAL, '')
      .replaceAll('\\_', '_')
      .replace(/`([^`]+)`/g, (span, inner: string) => (evidence.listed.has(inner) ? '' : span));
    const messages = [fileProblems, commitProblems, nameProblems, routeProblems].flatMap((find) => find(text, evidence));
    if (inLogTable) messages.push(...logProblems(cells[1] ?? '', evidence));
    inLogTable ||= /^(level|nivel)\b/.test(folded(cells[0] ?? '')) && /^(message|mensagem)\b/.test(folded(cells[1] ?? ''));
    for (const message of new Set(messages)) problems.push({ severity: 'error', rule: 'not-in-diff', line: line.number, message });
    if (problems.length >= MOST_PROBLEMS) break;
  }
  return problems;
}

/** A row that quotes a commit's subject, or gives a listed variable's example value, cites nothing of its own. */
function isInventoryRow([first, second, , fourth, ...more]: string[], { commits, variables }: Facts): boolean {
  const isCommit = commits.some(
    ({ sha, subject }) => first === `\`${shortSha(sha)}\`` && second?.replaceAll('\\', '') === plain(subject).replaceAll('\\', ''),
  );
  return more.length === 0 && (isCommit || variables.some((item) => first === `\`${item.name}\`` && fourth === `\`${placeOf(item)}\``));
}

function isMarked(text: string, match: RegExpExecArray): boolean {
  return UNCHANGED.test(text.slice(match.index + match[0].length));
}

function touches(hunks: Hunk[], side: Side, from: number, to = from): boolean {
  return hunks.some(
    ({ [side]: { start, length } }) => from <= start + Math.max(1, length) - 1 + CONTEXT_LINES && to >= start - CONTEXT_LINES,
  );
}

function fileProblems(text: string, evidence: Evidence): string[] {
  const { facts, diff } = evidence;
  return [...text.matchAll(FILE)].flatMap((match) => {
    const [, written = '', first, last] = match;
    const file = written.replace(/^.*\]\((?:\.\.?\/)*|^[([]+/, '');
    const isQuoted = text[match.index - 1] === '`';
    const hasFileName = languageOf(file) !== undefined || FILE_ENDING.test(file) || deploymentKind(file) !== undefined;
    // "Node.js" in a sentence and `cache.internal:6379` are no files; nor is a branch or a Go package.
    if (!hasFileName || !(isQuoted || first || /\/.*\/|\/[a-z]/.test(file)) || /^[\w-]+\.(com|org|io|dev|in)\//.test(file)) return [];
    if (evidence.listed.has(`${file}:${first}`) && !last) return [];
    const isIt = (candidate?: string): boolean => candidate === file || candidate?.endsWith(`/${file}`) === true;
    const changes = facts.files.filter((change) => isIt(change.file) || isIt(change.previous_file));
    const [from, to] = [Number(first), Number(last ?? first)];
    const lengthOf = (side: Side, name: string): number => diff.text(side, name)?.replace(/\n$/, '').split('\n').length ?? 0;
    if (changes.length === 0 || isMarked(text, match)) {
      const existing = [...diff.trees.after.keys()].filter(isIt);
      // A bare `.env` or `values.yaml` is the operator's own file, and `.down.sql` a kind of file.
      const isGeneric = !first && !file.includes('/') && !/^\w.*\.(sql|go|py|[jt]sx?|java|kt|rb|rs|cs|php)$/.test(file);
      if (existing.length === 0)
        return isGeneric ? [] : [`${file} is not in the diff, and the release has no such file. ${evidence.externalAdvice}`];
      if (!isMarked(text, match)) return [`${file} did not change in this range. ${evidence.markAdvice}`];
      return !first || existing.some((name) => to <= lengthOf('after', name)) ? [] : [`${file} has no line ${to}.`];
    }
    const holds = (change: FileChange, side: Side): boolean =>
      touches(evidence.hunksOf(change), side, from, to) && to <= lengthOf(side, (side === 'before' && change.previous_file) || change.file);
    if (!first || changes.some((change) => SIDES.some((side) => holds(change, side)))) return [];
    const spans = changes
      .flatMap(evidence.hunksOf)
      .map(({ after: { start, length } }) => (length > 1 ? `${start}-${start + length - 1}` : `${start}`));
    return [
      `${file}:${first}${last ? `-${last}` : ''} is not in the diff; the changed lines are ${shortList(spans) || 'none'}. ${evidence.markAdvice}`,
    ];
  });
}

function commitProblems(text: string, { facts, diff }: Evidence): string[] {
  const known = [
    facts.base_sha,
    facts.target_sha,
    facts.merge_base_sha,
    ...facts.commits.flatMap(({ sha, reverts }) => [sha, reverts ?? '']),
  ];
  const cited = text.match(/(?<![\w:./@-])(?=\d*[a-f])(?=[a-f]*\d)[0-9a-f]{7,40}(?![\w/-])/g) ?? [];
  // An Alembic revision or an image digest looks like a hash too.
  const strangers = cited.filter(
    (hash) => !known.some((sha) => sha.startsWith(hash)) && !diff.isInRange(hash) && diff.search('after', [hash]).length === 0,
  );
  return strangers.map((hash) => `${hash} is not a commit of this range.`);
}

/** Variables, constants and migrations. */
function nameProblems(text: string, evidence: Evidence): string[] {
  const { facts, diff, listed } = evidence;
  return [...text.matchAll(/(?<![\w/.$-])(?:([A-Z][A-Z0-9]*(?:_[A-Z0-9]+)+)|\d{3,}_[a-z]\w{2,})(?![\w*/]|\.\w)/g)].flatMap((match) => {
    const [name, constant] = match;
    if (listed.has(name) || NOT_VARIABLES.test(name) || facts.files.some(({ file }) => file.includes(name))) return [];
    const whole = new RegExp(`\\b${name}\\b`);
    const hits = SIDES.flatMap((side) =>
      diff
        .search(side, [name])
        .filter((hit) => whole.test(hit.text))
        .map((hit) => ({ ...hit, side })),
    );
    const isChanged = hits.some(({ file, line, side }) => {
      const change = facts.files.find((candidate) => file === ((side === 'before' && candidate.previous_file) || candidate.file));
      return change && touches(evidence.hunksOf(change), side, line);
    });
    const exists = hits.length > 0 || (!constant && [...diff.trees.after.keys()].some((file) => file.includes(name)));
    if (isChanged || (exists && isMarked(text, match))) return [];
    return [
      exists
        ? `${name} did not change in this range. ${evidence.markAdvice}`
        : `${name} is not in the diff, nor anywhere in the repository. ${evidence.externalAdvice}`,
    ];
  });
}

/** A handler can change under a route that stays, and prefixes are added elsewhere. So only a route's last fixed segment is sought. */
function routeProblems(text: string, { facts, diff }: Evidence): string[] {
  return [...text.matchAll(/\b(?:GET|POST|PUT|PATCH|DELETE) (\/[^\s`|,)?]*)/g)].flatMap(([route, path = '']) => {
    const shape = routeShape(path.replace(/\.$/, ''));
    const segment = shape.split('/').findLast((part) => /^[\w.-]+$/.test(part));
    if (!segment || facts.routes.some((known) => routeShape(known.path) === shape)) return [];
    const spellings = [`/${segment}`, `"${segment}"`, `'${segment}'`];
    const exists = SIDES.some(
      (side) => diff.search(side, spellings).length > 0 || [...diff.trees[side].keys()].some((file) => file.includes(`/${segment}/`)),
    );
    return exists ? [] : [`${route} is not a route of this repository.`];
  });
}

/** An alert on a message that the code never logs stays silent. Its longest fixed part must be in the source. */
function logProblems(cell: string, { diff }: Evidence): string[] {
  const message = (/`([^`]+)`/.exec(cell)?.[1] ?? cell).replaceAll('\\|', '|');
  if (!/\p{L}/u.test(message) || /^(none|nenhum)|\(extern/i.test(cell)) return [];
  const parts = message.split(/%[-+#.\d]*\w|\$?\{[^}]*\}|<[^>]*>|…|\.{3}|["'\\]/).map((part) => part.trim());
  const [fixed] = parts.sort((a, b) => b.length - a.length);
  if (!fixed || SIDES.some((side) => diff.search(side, [fixed]).length > 0)) return [];
  return [`No source file contains the log message "${oneLine(message, 80)}". Copy it from the code, with <…> for its variable parts.`];
}
