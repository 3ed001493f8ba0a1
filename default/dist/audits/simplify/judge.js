// Generated from scripts/audits/simplify/judge.ts by `npm run compile`. Do not edit.
import { exportedSurface, fileOf, isRealUse } from "../../code/scan/api.js";
import { isInScope } from "../audit-run.js";
import { isTestFile } from "../../project/file-kinds.js";
import { UNUSED, explorerOf } from "../../code/smells.js";
import { changedFiles, changedLines, snapshotTree } from "../../git/tree.js";
import { validated } from "../../shared/validate.js";
import { locateQuote } from "../../agents/explorers/api.js";
import { covers, protectionOf } from "./constraint.js";
import { verdictSchema } from "./formats.js";
import { KEEP_FILE, isOnList, keptNow } from "./keep-list.js";
export const isBranchSmell = ({ smell }) => explorerOf(smell) === "branch";
export class Judge {
  constructor(root, settings, code) {
    this.root = root;
    this.settings = settings;
    this.code = code;
    this.isProtected = protectionOf(settings.protect, code);
    this.exported = settings.protect_exported ? exportedSurface(code.model) : /* @__PURE__ */ new Set();
    this.kept = keptNow(root);
  }
  root;
  settings;
  code;
  isProtected;
  /** Under --protect-exported: these may not go, though their bodies may change. */
  exported;
  kept;
  tree;
  itemOf({ id, severity, file, line, problem, fix, candidates, extra }) {
    const verdict = validated(verdictSchema, extra, `Finding ${id}`);
    const found = [
      this.code.find(file, verdict.name, line),
      ...candidates.map((candidate) => this.code.find(candidate.file, candidate.text))
    ];
    const targets = isBranchSmell(verdict) ? [] : [...new Set(found.filter((symbol) => symbol !== void 0))];
    return { ...verdict, id, severity, file, line, problem, fix, targets };
  }
  isKept(item) {
    if (isBranchSmell(item)) return false;
    return isOnList(this.kept, item.name, item.file) || item.targets.some((symbol) => isOnList(this.kept, symbol.label, fileOf(symbol)));
  }
  /** Why a finding is refused, or undefined. */
  refusalOf(finding) {
    const item = this.itemOf(finding);
    if (!isInScope(this.settings.scope, item.file)) return `it is outside ${this.settings.scope}`;
    if (this.isKept(item)) return `it is on the keep list (${KEEP_FILE})`;
    if (isBranchSmell(item) && !this.isAddedLine(item)) return "this smell counts only on a line that the branch added";
    if (item.verdict !== "kill") return void 0;
    return this.constraintBreach(item) ?? this.evidenceGap(item);
  }
  constraintBreach({ file, line, name, targets, public_impact }) {
    const { code, isProtected } = this;
    const removed = targets.flatMap(code.model.withMembers);
    const parts = [...removed, ...code.around(file, line)];
    if (isProtected(file, name) || parts.some((symbol) => covers(isProtected, symbol))) return "a kill inside the hard constraint";
    const exported = removed.find((symbol) => this.exported.has(symbol));
    if (exported) return `a kill inside the hard constraint: ${exported.label} is part of the exported API`;
    const user = targets.flatMap((symbol) => code.usage.ofWhole(symbol)).find((use) => isRealUse(use) && covers(isProtected, use.from));
    if (user)
      return `a kill that would edit ${user.from.label} in ${fileOf(user.from)}, which is inside the hard constraint; at most it is a review`;
    return public_impact === "at-boundary" ? "a kill at the boundary of the hard constraint; at most it is a review" : void 0;
  }
  evidenceGap({ evidence, smell, targets, file, line }) {
    const problem = this.citationProblem(evidence);
    if (problem) return `a kill with ${problem}`;
    const isSeam = targets.some(({ abstract }) => abstract);
    if (isSeam && evidence.every((citation) => citation.file === file && citation.line === line))
      return "a kill whose only evidence is its own declaration";
    const shared = this.code.seams.find((seam) => targets.includes(seam.symbol) && seam.implementations.length > 1);
    if (shared && smell !== UNUSED) {
      return `${shared.symbol.label} has ${shared.implementations.length} production implementations, so it stays (ARCH-ABSTRACTION)`;
    }
    const isUntestedGuard = smell === "guard-in-trusted-path" && !evidence.some((citation) => isTestFile(citation.file));
    return isUntestedGuard ? "a kill of a guard with no test among its evidence; make it a review" : void 0;
  }
  citationProblem(evidence) {
    if (evidence.length === 0) return "no evidence";
    const failed = evidence.map((citation) => ({ citation, place: locateQuote(this.root, citation) })).find(({ place }) => typeof place === "string");
    return failed && `evidence that fails at ${failed.citation.file}:${failed.citation.line}: ${String(failed.place)}`;
  }
  /** Why a keep is not accepted, or undefined. */
  keepProblem(symbol, ground, evidence) {
    if (symbol?.abstract && ground === "does-real-work") return "a reason that ARCH-ABSTRACTION does not accept for an interface";
    if (ground === "replaced-in-tests" && !evidence.some(({ file }) => isTestFile(file))) return "no test among its evidence";
    return this.citationProblem(evidence);
  }
  isAddedLine({ file, line }) {
    const { root, settings } = this;
    if (settings.base === void 0) return false;
    this.tree ??= snapshotTree(root);
    const change = changedFiles(root, settings.base, this.tree).find(({ path }) => path === file);
    return change !== void 0 && changedLines(root, settings.base, this.tree, change).includes(line);
  }
}
