import { groupBy } from '../../shared/group-by.js';
import { html, type Content, type Html } from '../../shared/page/html.js';
import { renderPage } from '../../shared/page/page.js';
import { badge, figure, moment, severityBadge, table, type Tone } from '../../shared/page/parts.js';
import { placeOf } from '../../shared/place.js';
import { describeChange } from './change.js';
import type { AuditRecord, Change, DimensionResult, ReadinessFinding } from './formats.js';
import { POINTS, meanScore } from './score.js';

const VERDICTS: Record<AuditRecord['verdict'], [tone: Tone, label: string, why: string]> = {
  READY: ['good', 'ready', 'Every dimension that applies was checked, and no finding is critical or high.'],
  NEEDS_WORK: ['warn', 'needs work', 'No finding is critical, but the high ones can cause an outage or a breach.'],
  NOT_READY: ['bad', 'not ready', 'Fix the critical findings before this service takes real traffic.'],
  INCOMPLETE: ['warn', 'incomplete', 'Too little was checked for a verdict. The score covers only the checked dimensions.'],
};

function header({ verdict, score, dimensions, findings, scope, commit, started_at }: AuditRecord): Html {
  const [tone, label, why] = VERDICTS[verdict];
  const amount = (status: DimensionResult['status']): number => dimensions.filter((each) => each.status === status).length;
  const rated = (severity: string): number => findings.filter((each) => each.severity === severity).length;
  const facts = [
    scope === '.' ? 'the whole project' : html`<code>${scope}</code>`,
    commit && html`at <code>${commit.slice(0, 12)}</code>`,
    moment(started_at),
  ];
  return html`<header>
    <div class="title"><h1>Production readiness</h1>${badge(tone, label)}</div>
    <ul class="facts">${facts.filter(Boolean).map((fact) => html`<li>${fact}</li>`)}</ul>
    <p class="callout ${tone}">${why}</p>
    <dl class="figures">${[
      figure('Score', score ?? '–', 'of 100'),
      figure('Critical findings', rated('CRITICAL'), `of ${findings.length}`),
      figure('High findings', rated('HIGH'), `of ${findings.length}`),
      figure('Checked', amount('checked'), `of ${dimensions.length} dimensions`),
      figure('Not applicable', amount('not-applicable'), ''),
      figure('Not checked', amount('not-checked'), ''),
    ]}</dl>
  </header>`;
}

function lookOf({ status, score = 0 }: DimensionResult): [Tone, string] {
  if (status !== 'checked') return [status === 'not-checked' ? 'busy' : 'quiet', status.replace('-', ' ')];
  return [score >= POINTS.LOW ? 'good' : score >= POINTS.MEDIUM ? 'warn' : 'bad', String(score)];
}

/** Every dimension at a glance. Each links to its row. */
function overview({ dimensions }: AuditRecord): Html {
  const areas = [...groupBy(dimensions, ({ area }) => area)].map(
    ([area, own]) => html`<div class="card"><h3>${area} <span>${meanScore(own) ?? '–'}</span></h3>
      <ul>${own.map((each) => html`<li><a href="#dimension-${each.id}">${each.title}</a>${badge(...lookOf(each))}</li>`)}</ul></div>`,
  );
  const points = Object.entries(POINTS).map(([severity, score]) => `${severity.toLowerCase()} ${score}`);
  return html`<div class="scorecards">${areas}</div>
    <p class="note">A dimension scores 100, or by its worst finding: ${points.join(', ')}. An area and the total are the mean of their checked dimensions.</p>`;
}

function findingCard(finding: ReadinessFinding, { dimensions, change }: AuditRecord): Html {
  const { id, severity, dimension, quote, problem, fix } = finding;
  return html`<article class="card finding" id="${id}">
    <p>${severityBadge(severity)} <b>${dimensions.find((each) => each.id === dimension)?.title}</b> <span class="id">${id}</span>
      ${change?.new.includes(id) && badge('busy', 'new')}</p>
    <p>${problem}</p>
    <pre><span class="command">${placeOf(finding)}</span>${`\n${quote}`}</pre>
    <p><b>Fix:</b> ${fix}</p>
  </article>`;
}

function changeSection(change: Change, findings: number): Html {
  const row = (state: Html, finding: ReadinessFinding, note: string): Content[] => [
    state,
    severityBadge(finding.severity),
    html`${finding.problem} <code>${placeOf(finding)}</code>`,
    note,
  ];
  const rows = [
    ...change.closed.map(({ finding, reason, line_unchanged }) =>
      row(badge('good', 'closed'), finding, line_unchanged ? `${reason} (The quoted line is unchanged.)` : reason),
    ),
    ...change.not_rechecked.map((finding) => row(badge('busy', 'unknown'), finding, 'It was not checked again.')),
  ];
  return html`<p class="callout quiet">${describeChange(change, findings)}</p>${rows.length > 0 && table(['Now', 'Severity', 'Earlier finding', 'Why'], rows)}`;
}

function basisTables({ dimensions, findings }: AuditRecord): Content {
  const row = (each: DimensionResult): Content[] => {
    const links = findings.filter(({ dimension }) => dimension === each.id).map(({ id }) => html` <a class="id" href="#${id}">${id}</a>`);
    const evidence = each.evidence && html` <code>${placeOf(each.evidence)}</code>`;
    return [html`<b id="dimension-${each.id}">${each.title}</b>`, badge(...lookOf(each)), html`${each.reason}${evidence}${links}`];
  };
  return [...groupBy(dimensions, ({ area }) => area)].map(
    ([area, own]) => html`<h3>${area}</h3><div class="basis">${table(['Dimension', 'Score', 'Basis'], own.map(row))}</div>`,
  );
}

export function readinessPage(record: AuditRecord, relayed: boolean): string {
  const { findings, change, run } = record;
  return renderPage({
    title: `Production readiness: ${VERDICTS[record.verdict][1]}`,
    header: header(record),
    sections: [
      { name: 'Scores', title: 'Scores', body: overview(record) },
      { name: 'Change', title: 'Since the last audit', body: change && changeSection(change, findings.length) },
      { name: 'Findings', title: 'Findings', body: findings.length > 0 && findings.map((finding) => findingCard(finding, record)) },
      { name: 'Dimensions', title: 'What was checked', body: basisTables(record) },
    ],
    footer:
      `Ring audit ${run}. Models read the code and ran none of it. Ring checked that each quoted line exists.` +
      (relayed ? ' Some answers were passed on by the main model, so Ring did not see the explorer give them.' : ''),
  });
}
