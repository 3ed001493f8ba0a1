import path from 'node:path';
import { Codebase, describeCodebase, fileOf, type CodeSymbol } from '../../code/scan/api.js';
import { auditTarget, isInScope } from '../audit-run.js';
import type { Result } from '../../shared/command.js';
import { InputError } from '../../shared/errors.js';
import { detectBaseBranch, headCommit, resolveCommit, tryGit } from '../../git/git.js';
import { count, oneLine, paragraphs, shortList } from '../../shared/markdown.js';
import { listFiles } from '../../code/syntax/source-files.js';
import { projectStandards } from '../../standards/api.js';
import { startRun } from '../../agents/explorers/api.js';
import { anglesOf, contextOf } from './angles.js';
import { refuseEmptyEntries } from './constraint.js';
import type { Settings } from './formats.js';
import { Judge } from './judge.js';
import { isOnList, isSame, readKeepList } from './keep-list.js';
import { KIND, advance } from './progress.js';

const RULE = 'ARCH-ABSTRACTION';
const MOSTLY_GENERATED = 0.7;

export interface StartOptions {
  constraint: string;
  protect: string[];
  protectExported: boolean;
  base: string | undefined;
  fresh: boolean | undefined;
}

/** Where the branch left its base, if it has commits of its own. */
function forkPoint(root: string, typed: string | undefined): string | undefined {
  const branch = typed === undefined ? detectBaseBranch(root) : resolveCommit(root, typed);
  const fork = branch && tryGit(root, ['merge-base', branch, 'HEAD']);
  if (typed !== undefined && !fork)
    throw new InputError(`HEAD and ${typed} have no commit in common. In a shallow clone, run \`git fetch --unshallow\`.`);
  return fork === headCommit(root) ? undefined : fork;
}

/** The standard as this project has it, with its additions or its waiver. */
function ruleText(root: string): string {
  const rule = projectStandards(root)
    .flatMap(({ rules, waived }) => [...rules, ...waived])
    .find(({ id }) => id === RULE);
  if (!rule || rule.waived !== undefined) return `This project has waived ${RULE}, so give an interface, port or layer a review at most.`;
  return paragraphs(
    `## The standard: ${RULE}`,
    rule.statement,
    ...(rule.additions ?? []).map((text) => `In this project: ${text}`),
    rule.detail,
  );
}

export async function startSimplify(
  cwd: string,
  typed: string | undefined,
  { constraint, protect, protectExported, base, fresh }: StartOptions,
): Promise<Result> {
  const { root, scope } = auditTarget(cwd, typed);
  const fork = forkPoint(root, base);
  // All of the project is read whatever the scope, because callers live elsewhere.
  const code = await Codebase.load(root);
  const inScope = code.model.symbols.filter((symbol) => isInScope(scope, fileOf(symbol)));
  if (inScope.length === 0)
    throw new InputError(
      `The folder ${scope === '.' ? path.basename(root) : scope} has no Go or TypeScript source. This audit reads those only.`,
    );
  refuseEmptyEntries(protect, listFiles(root), code);

  const settings: Settings = {
    scope,
    constraint,
    protect,
    ...(protectExported && { protect_exported: true }),
    ...(fork && { base: fork }),
    load_bearing: [],
  };
  const judge = new Judge(root, settings, code);
  if (protectExported && judge.exported.size === 0)
    throw new InputError('--protect-exported matches nothing: no other project can import this code. Name the contract with --protect.');
  const isExported = (symbol: CodeSymbol | undefined): boolean => symbol !== undefined && judge.exported.has(symbol);
  const scan = describeCodebase(code, (file) => isInScope(scope, file));
  const open = scan.candidates.filter(({ name, file }) => !isOnList(judge.kept, name, file));
  const candidates = open.filter(({ name, file }) => !judge.isProtected(file, name) && !isExported(code.find(file, name)));
  settings.load_bearing = open.filter((candidate) => !candidates.includes(candidate)).map(({ name }) => name);
  const spec = {
    kind: KIND,
    title: 'Simplify',
    context: contextOf(settings, ruleText(root), judge.kept),
    angles: anglesOf(scan, candidates, settings),
  };
  const { run, resumed } = startRun(root, { ...spec, data: settings }, { fresh });

  const lapsed = readKeepList(root).filter((entry) => !judge.kept.some((kept) => isSame(kept, entry)));
  const left = `${scan.candidates.length - open.length} more are on the keep list, ${settings.load_bearing.length} inside the hard constraint`;
  const unread = scan.skipped.filter(({ reason }) => reason !== 'vendored').map(({ file }) => file);
  const notes = [
    `${resumed ? 'Resumed' : 'Started'} ${run.id} with ${count(candidates.length, 'candidate')}; ${left}.`,
    fork === undefined && 'The branch has no commits of its own, so five explorers run. --base REF names another base.',
    lapsed.length > 0 && `Open again, because their evidence is no longer in the code: ${shortList(lapsed.map(({ name }) => name))}.`,
    unread.length + scan.partly_parsed.length > 0 &&
      `Counts may miss uses in files not fully read: ${shortList([...unread, ...scan.partly_parsed], 3)}.`,
    inScope.filter(code.model.isGenerated).length > inScope.length * MOSTLY_GENERATED &&
      'Most of this code is generated, and so out of scope. Tell the user: to simplify it, change what it is generated from.',
  ];
  return advance(judge, run, { notes: notes.flatMap((note) => (note ? [oneLine(note)] : [])) });
}
