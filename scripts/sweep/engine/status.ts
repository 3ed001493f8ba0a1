import { whyUnanswered } from '../../shared/briefs/store.js';
import { count } from '../../shared/markdown.js';
import { SEVERITIES, type Angle, type Candidate, type Dismissal, type Finding, type Part, type Rejection, type Run } from './run.js';

export interface AngleStatus {
  id: string;
  title: string;
  /** `clean` takes an answer that accounts for every candidate. An angle that is `not-checked` may have findings all the same. */
  state: 'findings' | 'clean' | 'not-checked' | 'not-applicable';
  /** Why it is not checked, or not applicable. */
  reason?: string;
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
  angles: AngleStatus[];
  /** The gravest first. */
  findings: Finding[];
}

function byGravity(a: Finding, b: Finding): number {
  return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || a.file.localeCompare(b.file, 'en') || a.line - b.line;
}

function gapOf(root: string, part: Part): string | undefined {
  if (part.answers === 0) return part.brief === undefined ? 'not started' : whyUnanswered(root, part.brief);
  if (part.refusal !== undefined) return `its answer was refused: ${part.refusal}`;
  if (part.open.length > 0) return `${count(part.open.length, 'candidate')} without a verdict`;
  if (part.searches) return 'the explorer did not finish its search';
  const refused = part.rejections.at(-1)?.length ?? 0;
  return refused > 0 ? `${count(refused, 'finding')} failed a check` : undefined;
}

function angleStatus(root: string, run: Run, angle: Angle): AngleStatus {
  const parts = run.parts.filter((part) => part.angle === angle.id);
  const findings = parts.flatMap((part) => part.findings).sort(byGravity);
  const gaps = angle.unasked ? 'not asked for' : [...new Set(parts.flatMap((part) => gapOf(root, part) ?? []))].join('; ');
  const checked = findings.length > 0 ? 'findings' : 'clean';
  return {
    id: angle.id,
    title: angle.title,
    state: angle.notApplicable !== undefined ? 'not-applicable' : gaps ? 'not-checked' : checked,
    reason: angle.notApplicable ?? (gaps || undefined),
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
  return { run, complete, angles, findings: angles.flatMap(({ findings }) => findings).sort(byGravity) };
}

export function describeState({ state, reason, findings }: AngleStatus): string {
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

/** A few lines for the orchestrating model. */
export function summaryText({ run, complete, angles, findings }: RunStatus): string {
  const head = `${run.title}: ${complete ? 'COMPLETE' : 'INCOMPLETE'}, ${describeFindings(findings)}.`;
  return [head, ...angles.map((angle) => `- ${angle.title}: ${describeState(angle)}`)].join('\n');
}
