import { bullets, count, oneLine, paragraphs, plain } from '../../../shared/markdown.js';
import { stepName } from '../state.js';
import { needsALook, refusalsIn, type CycleReport, type StepReport, type UnitReport } from './data.js';

const MOST_UNITS_IN_SUMMARY = 8;

export function markdownReport(report: CycleReport): string {
  const { units, events } = report;
  const begun = units.filter((unit) => unit.status !== 'pending');
  return paragraphs(
    heading(report),
    ...begun.map(unitSection),
    begun.length < units.length && `${count(units.length - begun.length, 'unit')} not begun.`,
    events.length > 0 && `## Events\n\n${bullets(events.map(({ text }) => plain(text)))}`,
  );
}

/** The totals and the units to look at first. Its length does not grow with the cycle's. */
export function markdownSummary(report: CycleReport): string {
  const urgency = ({ status, caveats }: UnitReport): number => (status === 'active' ? 2 : Math.min(1, caveats.length));
  const notable = report.units.filter(needsALook).sort((a, b) => urgency(b) - urgency(a));
  const more = notable.length - MOST_UNITS_IN_SUMMARY;
  return paragraphs(
    heading(report),
    bullets([
      ...notable.slice(0, MOST_UNITS_IN_SUMMARY).map(unitLine),
      ...(more > 0 ? [`and ${more} more with a refusal or a caveat`] : []),
    ]),
  );
}

function heading({ id, status, source, score, prompt, pause, notices, totals }: CycleReport): string {
  const { units, done, refused, coverage, findings } = totals;
  const figures = [
    `${done} of ${count(units, 'unit')} done`,
    count(refused, 'refused attempt'),
    coverage && `${coverage.percent}% of ${count(coverage.total, 'changed line')} covered`,
    findings.total > 0 && `${count(findings.total, 'finding')} (${findings.fixed} fixed, ${findings.open} open)`,
  ];
  const sentences = [
    source && `From ${plain(source)}.`,
    `${figures.filter(Boolean).join(', ')}.`,
    score !== undefined && `Score: ${score} of 100.`,
    prompt && `Context: ${plain(prompt)}`,
  ];
  return paragraphs(
    `# Cycle ${id}: ${status.replace('_', ' ')}`,
    sentences.filter(Boolean).join(' '),
    ...notices.map(plain),
    pause && `Paused: ${plain(oneLine(pause, 300))}`,
  );
}

function unitLine({ id, title, stands_at: standsAt, steps, caveats, browser }: UnitReport): string {
  const refused = refusalsIn(steps);
  const facts = [standsAt ? `at ${stepName(standsAt, { browser })}` : 'done', ...(refused > 0 ? [count(refused, 'refused attempt')] : [])];
  return plain(oneLine(`${id} ${oneLine(title, 60)}: ${facts.join(', ')}. ${caveats.join(' ')}`, 220));
}

function unitSection({ id, title, commit, steps, criteria, findings, caveats, proof: onOldCode, browser }: UnitReport): string {
  const proofs = criteria.map(({ id: criterion, text, requirements, tests, inspected }) => {
    const proof = tests?.join('; ') ?? (inspected ? `no test; seen at ${inspected}` : 'not proven yet');
    const unsaid = requirements.filter((requirement) => !text.includes(requirement));
    return `${criterion}${unsaid.length > 0 ? ` (${unsaid.join(', ')})` : ''} ${text} ← ${proof}`;
  });
  const found = findings.map((each) => `${each.id} (${each.severity}, ${each.fate}) ${each.file}:${each.line} ${each.title}`);
  return paragraphs(
    `## ${plain(`${id} ${title}${commit ? ` (${commit.slice(0, 10)})` : ''}`)}`,
    bullets(
      [
        ...steps.filter((step) => step.status !== 'not_reached').map((step) => stepLine(step, { browser })),
        ...proofs,
        ...(onOldCode ? [onOldCode] : []),
        ...found,
        ...caveats.filter((caveat) => !/^\w+ findings: /.test(caveat)),
      ].map(plain),
    ),
  );
}

function stepLine({ step, status, summary, failures }: StepReport, unit: Pick<UnitReport, 'browser'>): string {
  const attempts = failures.length > 0 ? ` (${count(failures.length, 'failed attempt')})` : '';
  return `${stepName(step, unit)}: ${status === 'open' ? 'not passed yet' : status.replace('_', ' ')}${attempts}${summary ? `; ${summary}` : ''}`;
}
