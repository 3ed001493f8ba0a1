import { whyUnanswered, type Brief } from '../briefs/store.js';
import { count, oneLine } from '../../shared/markdown.js';
import { SEVERITIES, type Angle, type Candidate, type Dismissal, type Finding, type Part, type Rejection, type Run } from './run.js';

export interface AngleStatus {
  id: string;
  title: string;
  /** `clean` takes an answer that accounts for every candidate. An angle that is `not-checked` may have findings anyway. */
  state: 'findings' | 'clean' | 'not-checked' | 'not-applicable';
  /** Why it is not checked, or not applicable. */
  reason?: string;
  /** Left out on purpose. Its state is `not-checked`. */
  unasked: boolean;
  candidates: number;
  findings: Finding[];
  dismissals: Dismissal[];
  /** Candidates with no verdict. */
  unjudged: Candidate[];
  rejections: Rejection[];
  searched: string[];
  relayed: boolean;
  /** The caller's own fields of each answer. */
  extras: Record<string, unknown>[];
}

export interface RunStatus {
  run: Run;
  /** Whether every angle that applies was checked. */
  complete: boolean;
  /** Whether every angle that was asked for was checked. */
  completeAsAsked: boolean;
  angles: AngleStatus[];
  /** The most severe first. */
  findings: Finding[];
}

function bySeverity(a: Finding, b: Finding): number {
  return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || a.file.localeCompare(b.file, 'en') || a.line - b.line;
}

function gapOf(root: string, part: Part): string | undefined {
  if (part.answers === 0) return part.brief === undefined ? 'not started' : whyUnanswered(root, part.brief);
  if (part.refusal !== undefined) return `its answer was refused: ${part.refusal}`;
  const why = part.unfinished ? `: ${oneLine(part.unfinished, 200)}` : '';
  if (part.open.length > 0) return `${count(part.open.length, 'candidate')} without a verdict${why}`;
  if (part.searches) return `the explorer did not finish its search${why}`;
  const refused = part.rejections.at(-1)?.length ?? 0;
  return refused > 0 ? `${count(refused, 'finding')} failed a check` : undefined;
}

function angleStatus(root: string, run: Run, angle: Angle): AngleStatus {
  const parts = run.parts.filter((part) => part.angle === angle.id);
  const findings = parts.flatMap((part) => part.findings).sort(bySeverity);
  const gaps = angle.unasked ? 'not asked for' : [...new Set(parts.flatMap((part) => gapOf(root, part) ?? []))].join('; ');
  const checked = findings.length > 0 ? 'findings' : 'clean';
  return {
    id: angle.id,
    title: angle.title,
    state: angle.notApplicable !== undefined ? 'not-applicable' : gaps ? 'not-checked' : checked,
    reason: angle.notApplicable ?? (gaps || undefined),
    unasked: angle.unasked === true,
    candidates: angle.candidates.length,
    findings,
    dismissals: parts.flatMap((part) => part.dismissals),
    unjudged: parts.flatMap((part) => part.open).flatMap((number) => angle.candidates[number - 1] ?? []),
    rejections: parts.flatMap((part) => part.rejections.flat()),
    searched: parts.flatMap((part) => part.searched),
    relayed: parts.some((part) => part.relayed),
    extras: parts.flatMap((part) => part.extras),
  };
}

export function statusOf(root: string, run: Run): RunStatus {
  const angles = run.angles.map((angle) => angleStatus(root, run, angle));
  const complete = angles.every(({ state }) => state !== 'not-checked');
  const completeAsAsked = angles.every(({ state, unasked }) => unasked || state !== 'not-checked');
  return { run, complete, completeAsAsked, angles, findings: angles.flatMap(({ findings }) => findings).sort(bySeverity) };
}

/** Why each of these briefs goes out again. One that goes out for the first time has no line. */
export function describeRepeats(root: string, run: Run, pending: Brief[]): string[] {
  return pending.flatMap(({ id, label }) => {
    const part = run.parts.find(({ brief }) => brief === id);
    if (!part || (part.answers === 0 && part.offers <= 1)) return [];
    return oneLine(`Asking again about "${label}": ${part.offers > 1 ? whyUnanswered(root, id) : gapOf(root, part)}`, 400);
  });
}

export function describeState({ state, reason, findings, unasked }: AngleStatus): string {
  if (unasked) return `not looked at (${reason})`;
  if (state === 'clean') return 'checked, clean';
  if (state === 'findings') return `checked, ${count(findings.length, 'finding')}`;
  return `${state === 'not-checked' ? 'NOT CHECKED' : 'not applicable'} (${reason})`;
}

/** Such as `3 findings (1 CRITICAL, 2 LOW)`. */
export function describeFindings(findings: Finding[]): string {
  const amounts = SEVERITIES.map((severity) => [findings.filter((finding) => finding.severity === severity).length, severity]);
  const detail = amounts
    .filter(([amount]) => amount !== 0)
    .map((pair) => pair.join(' '))
    .join(', ');
  return findings.length === 0 ? 'no findings' : `${count(findings.length, 'finding')} (${detail})`;
}

/** Such as `2 of 6 angles`. Undefined unless the run was narrowed. */
export function describeChoice({ angles }: RunStatus): string | undefined {
  const chosen = angles.filter(({ unasked }) => !unasked).length;
  return chosen < angles.length ? `${chosen} of ${angles.length} angles` : undefined;
}

export function describeUnasked({ angles }: RunStatus): string | undefined {
  const titles = angles.filter(({ unasked }) => unasked).map(({ title }) => title);
  return titles.length > 0 ? `Not asked for, so not looked at and not known to be clean: ${titles.join('; ')}.` : undefined;
}

/** A few lines for the orchestrating model. */
export function summaryText(status: RunStatus): string {
  const { run, completeAsAsked, angles, findings } = status;
  const choice = describeChoice(status);
  const verdict = `${completeAsAsked ? 'COMPLETE' : 'INCOMPLETE'}${choice ? ` for the chosen ${choice}` : ''}`;
  const results = angles.filter(({ unasked }) => !unasked).map((angle) => `- ${angle.title}: ${describeState(angle)}`);
  return [`${run.title}: ${verdict}, ${describeFindings(findings)}.`, ...results, describeUnasked(status)].filter(Boolean).join('\n');
}
