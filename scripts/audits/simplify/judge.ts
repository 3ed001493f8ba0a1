// The checks that an explorer's finding must pass to become a task.
import { exportedSurface, fileOf, isRealUse, type CodeSymbol, type Codebase } from '../../code/scan/api.js';
import { isInScope } from '../audit-run.js';
import { isTestFile } from '../../project/file-kinds.js';
import { UNUSED, explorerOf } from '../../code/smells.js';
import { changedFiles, changedLines, snapshotTree } from '../../git/tree.js';
import { validated } from '../../shared/validate.js';
import { locateQuote, type Citation, type Finding } from '../../agents/explorers/api.js';
import { covers, protectionOf, type Protection } from './constraint.js';
import { verdictSchema, type Ground, type Kept, type Settings, type Verdict } from './formats.js';
import { KEEP_FILE, isOnList, keptNow } from './keep-list.js';

/** Something that may be removed. */
export interface Item extends Verdict, Pick<Finding, 'id' | 'severity' | 'file' | 'line' | 'problem' | 'fix'> {
  /** The declarations that would go. None for a line of the branch, or for code that the scan cannot read. */
  targets: CodeSymbol[];
  /** What to do before deciding, where Ring itself moved it to review. */
  next?: string;
}

export const isBranchSmell = ({ smell }: Pick<Item, 'smell'>): boolean => explorerOf(smell) === 'branch';

export class Judge {
  readonly isProtected: Protection;
  /** Under --protect-exported: these may not go, though their bodies may change. */
  readonly exported: Set<CodeSymbol>;
  readonly kept: Kept[];
  private tree?: string;

  constructor(
    readonly root: string,
    readonly settings: Settings,
    readonly code: Codebase,
  ) {
    this.isProtected = protectionOf(settings.protect, code);
    this.exported = settings.protect_exported ? exportedSurface(code.model) : new Set();
    this.kept = keptNow(root);
  }

  itemOf({ id, severity, file, line, problem, fix, candidates, extra }: Finding): Item {
    const verdict = validated(verdictSchema, extra, `Finding ${id}`);
    const found = [
      this.code.find(file, verdict.name, line),
      ...candidates.map((candidate) => this.code.find(candidate.file, candidate.text)),
    ];
    const targets = isBranchSmell(verdict) ? [] : [...new Set(found.filter((symbol) => symbol !== undefined))];
    return { ...verdict, id, severity, file, line, problem, fix, targets };
  }

  isKept(item: Item): boolean {
    if (isBranchSmell(item)) return false;
    return isOnList(this.kept, item.name, item.file) || item.targets.some((symbol) => isOnList(this.kept, symbol.label, fileOf(symbol)));
  }

  /** Why a finding is refused, or undefined. */
  refusalOf(finding: Finding): string | undefined {
    const item = this.itemOf(finding);
    if (!isInScope(this.settings.scope, item.file)) return `it is outside ${this.settings.scope}`;
    if (this.isKept(item)) return `it is on the keep list (${KEEP_FILE})`;
    if (isBranchSmell(item) && !this.isAddedLine(item)) return 'this smell counts only on a line that the branch added';
    if (item.verdict !== 'kill') return undefined;
    return this.constraintBreach(item) ?? this.evidenceGap(item);
  }

  constraintBreach({ file, line, name, targets, public_impact }: Item): string | undefined {
    const { code, isProtected } = this;
    const removed = targets.flatMap(code.model.withMembers);
    const parts = [...removed, ...code.around(file, line)];
    if (isProtected(file, name) || parts.some((symbol) => covers(isProtected, symbol))) return 'a kill inside the hard constraint';
    const exported = removed.find((symbol) => this.exported.has(symbol));
    if (exported) return `a kill inside the hard constraint: ${exported.label} is part of the exported API`;
    const user = targets.flatMap((symbol) => code.usage.ofWhole(symbol)).find((use) => isRealUse(use) && covers(isProtected, use.from));
    if (user)
      return `a kill that would edit ${user.from.label} in ${fileOf(user.from)}, which is inside the hard constraint; at most it is a review`;
    return public_impact === 'at-boundary' ? 'a kill at the boundary of the hard constraint; at most it is a review' : undefined;
  }

  private evidenceGap({ evidence, smell, targets, file, line }: Item): string | undefined {
    const problem = this.citationProblem(evidence);
    if (problem) return `a kill with ${problem}`;
    // A function's own body shows that it only forwards or copies. Nothing in an interface shows how it is used.
    const isSeam = targets.some(({ abstract }) => abstract);
    if (isSeam && evidence.every((citation) => citation.file === file && citation.line === line))
      return 'a kill whose only evidence is its own declaration';
    const shared = this.code.seams.find((seam) => targets.includes(seam.symbol) && seam.implementations.length > 1);
    if (shared && smell !== UNUSED) {
      return `${shared.symbol.label} has ${shared.implementations.length} production implementations, so it stays (ARCH-ABSTRACTION)`;
    }
    const isUntestedGuard = smell === 'guard-in-trusted-path' && !evidence.some((citation) => isTestFile(citation.file));
    return isUntestedGuard ? 'a kill of a guard with no test among its evidence; make it a review' : undefined;
  }

  private citationProblem(evidence: Citation[]): string | undefined {
    if (evidence.length === 0) return 'no evidence';
    const failed = evidence
      .map((citation) => ({ citation, place: locateQuote(this.root, citation) }))
      .find(({ place }) => typeof place === 'string');
    return failed && `evidence that fails at ${failed.citation.file}:${failed.citation.line}: ${String(failed.place)}`;
  }

  /** Why a keep is not accepted, or undefined. */
  keepProblem(symbol: CodeSymbol | undefined, ground: Ground, evidence: Citation[]): string | undefined {
    if (symbol?.abstract && ground === 'does-real-work') return 'a reason that ARCH-ABSTRACTION does not accept for an interface';
    if (ground === 'replaced-in-tests' && !evidence.some(({ file }) => isTestFile(file))) return 'no test among its evidence';
    return this.citationProblem(evidence);
  }

  private isAddedLine({ file, line }: Item): boolean {
    const { root, settings } = this;
    if (settings.base === undefined) return false;
    this.tree ??= snapshotTree(root);
    const change = changedFiles(root, settings.base, this.tree).find(({ path }) => path === file);
    return change !== undefined && changedLines(root, settings.base, this.tree, change).includes(line);
  }
}
