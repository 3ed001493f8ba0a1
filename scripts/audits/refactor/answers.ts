// Checks each answer against its sections, so that none is silently skipped.
import { isInScope } from '../audit-run.js';
import { validated } from '../../shared/validate.js';
import {
  SEVERITIES,
  advanceRun,
  locateQuote,
  type Finding,
  type Progress,
  type Run,
  type RunStatus,
  type Severity,
} from '../../agents/explorers/api.js';
import { gapSchema, rowsSchema, type Audit, type Row, type Section } from './formats.js';

export interface Gap extends Omit<Finding, 'extra' | 'candidates' | 'angle'> {
  section: string;
  rule: string;
  changes_behaviour: boolean;
  title?: string;
  /** The explorer's rating, where it differs from the rule's severity. */
  explorer_severity?: Severity;
}

export interface SectionResult extends Pick<Section, 'id' | 'title'> {
  status: Row['status'] | 'not-checked';
  reason: string;
  evidence?: Row['evidence'];
  gaps: number;
}

const sectionOf = (sections: Section[], rule: string): Section | undefined =>
  sections.find(({ id, rules }) => (rules.length > 0 ? rules.some((known) => known.id === rule) : id === rule));

function gapProblem({ sections, scope }: Audit, { angle, file, extra }: Finding): string | undefined {
  const { rule } = validated(gapSchema, extra, 'A gap');
  if (
    !sectionOf(
      sections.filter((section) => section.angle === angle),
      rule,
    )
  )
    return `${rule} is not an active rule of your sections`;
  return isInScope(scope, file) ? undefined : `it is outside ${scope}`;
}

/** `earlier` holds the gaps that the same explorer's earlier answers gave. */
function answerProblem(
  root: string,
  { tenancy }: Audit,
  sections: Section[],
  answer: { findings: object[] },
  earlier: Finding[],
): string | undefined {
  const rows = validated(rowsSchema, answer, 'An answer').sections;
  const rules = [...answer.findings, ...earlier.map(({ extra }) => extra)].map((finding) => validated(gapSchema, finding, 'A gap').rule);
  const problems = sections.flatMap((section) => {
    const [row, ...repeats] = rows.filter(({ id }) => id === section.id);
    const hasGaps = rules.some((rule) => sectionOf([section], rule));
    if (!row || repeats.length > 0) return [`${section.id} has ${row ? 'several rows' : 'no row'}`];
    if (hasGaps !== (row.status === 'gaps')) return [`${section.id} is "${row.status}" and has ${hasGaps ? 'a' : 'no'} finding`];
    if (tenancy && section.id === 'tenancy' && row.status === 'not-applicable')
      return ['tenancy is "not-applicable", but the service is to have several tenants: what it lacks for that is a gap'];
    const place = row.evidence ? locateQuote(root, row.evidence) : 'it has none';
    return row.status === 'compliant' && typeof place === 'string'
      ? [`${section.id} is "compliant", and its evidence fails: ${place}`]
      : [];
  });
  return problems.length > 0 ? problems.join('; ') : undefined;
}

/** With `finish`, hands out no more briefs. */
export function takeAnswers(root: string, run: Run, audit: Audit, finish: boolean): Promise<Progress> {
  return advanceRun(root, run.id, {
    dispatch: !finish,
    vet: (finding) => gapProblem(audit, finding),
    vetAnswer: (answer, { id }) => {
      const earlier = run.parts.filter(({ angle }) => angle === id).flatMap(({ findings }) => findings);
      const sections = audit.sections.filter(({ angle }) => angle === id);
      return answerProblem(root, audit, sections, answer, earlier);
    },
  });
}

/** The most severe first. A gap gets its rule's severity, however the explorer rated it. */
export function gapsOf({ sections }: Audit, { findings }: RunStatus): Gap[] {
  const gaps = findings.flatMap(({ id, file, line, quote, problem, fix, severity, extra }): Gap[] => {
    const { rule, changes_behaviour, title } = validated(gapSchema, extra, id);
    const section = sectionOf(sections, rule);
    const ruled = section?.rules.find((known) => known.id === rule)?.severity;
    const optional = { ...(title && { title }), ...(ruled && ruled !== severity && { explorer_severity: severity }) };
    return section
      ? [{ id, file, line, quote, problem, fix, severity: ruled ?? severity, section: section.id, rule, changes_behaviour, ...optional }]
      : [];
  });
  return gaps.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || a.rule.localeCompare(b.rule, 'en'));
}

export function sectionResults({ sections }: Audit, { angles }: RunStatus, gaps: Gap[]): SectionResult[] {
  return sections.map(({ id, title, angle: angleId }): SectionResult => {
    const angle = angles.find((known) => known.id === angleId);
    const row = angle?.extras.flatMap((extra) => validated(rowsSchema, extra, 'An answer').sections).findLast((known) => known.id === id);
    const amount = gaps.filter(({ section }) => section === id).length;
    if (!row || angle?.state === 'not-checked')
      return { id, title, status: 'not-checked', reason: angle?.reason ?? 'no answer', gaps: amount };
    return { id, title, status: row.status, reason: row.reason, ...(row.evidence && { evidence: row.evidence }), gaps: amount };
  });
}
