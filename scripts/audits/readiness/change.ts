// The change since the last audit. Its findings go to the explorers as candidates, so one that is merely overlooked never counts as fixed.
import fs from 'node:fs';
import path from 'node:path';
import { PLANS } from '../audit-run.js';
import { readVersioned } from '../../shared/format-version.js';
import { isFile } from '../../shared/is-file.js';
import { isFolder } from '../../shared/is-folder.js';
import { count } from '../../shared/markdown.js';
import { locateQuote, type Candidate, type RunStatus } from '../../agents/explorers/api.js';
import { FORMAT_VERSION, recordSchema, type Change, type DimensionResult, type Previous, type ReadinessFinding } from './formats.js';
import { meanScore } from './score.js';

export const RECORD_FILE = 'readiness.json';

/** The newest audit of the same folder. */
export function previousAudit(root: string, scope: string): Previous | undefined {
  const folders = isFolder(path.join(root, PLANS)) ? fs.readdirSync(path.join(root, PLANS)).map((name) => `${PLANS}/${name}`) : [];
  const audits = folders.flatMap((folder) => {
    const [file, label] = [path.join(root, folder, RECORD_FILE), `${folder}/${RECORD_FILE}`];
    return isFile(file) ? [{ folder, record: readVersioned(file, recordSchema, FORMAT_VERSION, { label }) }] : [];
  });
  return audits
    .filter(({ record }) => record.scope === scope)
    .sort((a, b) => a.record.started_at.localeCompare(b.record.started_at))
    .at(-1);
}

export function openFindings({ record }: Previous): ReadinessFinding[] {
  return [...record.findings, ...(record.change?.not_rechecked ?? [])];
}

export function candidateOf({ file, line, quote, dimension, severity, problem }: ReadinessFinding): Candidate {
  return { file, line, text: quote, note: `${dimension}, ${severity}: ${problem}` };
}

export function changeSince(root: string, previous: Previous, status: RunStatus, dimensions: DimensionResult[]): Change {
  const names = ({ candidates }: { candidates: Candidate[] }, finding: ReadinessFinding): boolean => {
    const { file, line, note } = candidateOf(finding);
    return candidates.some((candidate) => candidate.file === file && candidate.line === line && candidate.note === note);
  };
  const dismissals = status.angles.flatMap((angle) => angle.dismissals);
  const unconfirmed = openFindings(previous)
    .filter((finding) => !status.findings.some((current) => names(current, finding)))
    .map((finding) => ({ finding, reason: dismissals.find((dismissal) => names(dismissal, finding))?.reason }));
  const checkedIn = (list: DimensionResult[], other: DimensionResult[]): DimensionResult[] =>
    list.filter(({ id, status }) => status === 'checked' && other.some((each) => each.id === id && each.status === 'checked'));
  const common = checkedIn(dimensions, previous.record.dimensions);
  const [before, now] = [meanScore(checkedIn(previous.record.dimensions, dimensions)), meanScore(common)];
  return {
    since: previous.folder,
    scores: before === undefined || now === undefined ? undefined : { before, now, dimensions: common.length },
    new: status.findings.filter(({ candidates }) => candidates.length === 0).map(({ id }) => id),
    closed: unconfirmed.flatMap(({ finding, reason }) =>
      reason === undefined ? [] : [{ finding, reason, line_unchanged: typeof locateQuote(root, finding) !== 'string' }],
    ),
    not_rechecked: unconfirmed.filter(({ reason }) => reason === undefined).map(({ finding }) => finding),
  };
}

export function describeChange({ since, scores, new: added, closed, not_rechecked }: Change, findings: number): string {
  const score = scores
    ? ` The score went from ${scores.before} to ${scores.now} on the ${count(scores.dimensions, 'dimension')} that both audits checked.`
    : '';
  return `Since ${since}: ${added.length} new, ${findings - added.length} still open, ${closed.length} closed, ${not_rechecked.length} not checked again.${score}`;
}
