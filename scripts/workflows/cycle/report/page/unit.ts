// One unit's evidence: what each gate saw and refused, the red and green runs, and coverage by file.
import { count } from '../../../../shared/markdown.js';
import { percentOf } from '../../../../evidence/changed-coverage.js';
import { refusalsIn, type CycleReport, type StepReport, type UnitReport } from '../data.js';
import { faultsTally } from '../../test-checks-text.js';
import type { ExcerptReader } from '../excerpt.js';
import { html, type Content, type Html } from '../../../../shared/page/html.js';
import { stepTitle } from './matrix.js';
import { badge, moment, table } from '../../../../shared/page/parts.js';
import { coverageBar, duration, lookOf, unitAnchor } from './parts.js';

const MOST_RED_TESTS = 10;

export function unitEvidence(unit: UnitReport, index: number, cycle: CycleReport, readExcerpt: ExcerptReader): Html {
  const { id, title, status, steps, caveats, notes } = unit;
  const refused = refusalsIn(steps);
  const isUnfolded = status === 'active' || cycle.units.length === 1;
  // The anchor is inside the fold, so that following a link opens it.
  return html`<details class="card unit" ${isUnfolded && html`open`}>
    <summary><span class="id">${id}</span> <b>${title}</b> ${status === 'active' && badge('busy', 'unfinished')}
      ${refused > 0 && badge('warn', `${refused} refused`)} ${caveats.length > 0 && badge('warn', count(caveats.length, 'caveat'))}</summary>
    <div id="${unitAnchor(index)}">
      <p class="note">${factsOf(unit)}</p>
      ${caveats.map((caveat) => html`<p class="callout warn">${caveat}</p>`)}
      ${notes.map(({ kind, text }) => html`<p class="callout busy"><b>The user's ${kind}:</b> ${text}</p>`)}
      <dl class="gates">${steps.filter((step) => step.status !== 'not_reached').map((step) => gateEntry(step, unit, cycle))}</dl>
      <div class="runs">${runOutput(unit, 'red', readExcerpt)}${runOutput(unit, 'green', readExcerpt)}</div>
      ${unit.proof && html`<p class="note">${unit.proof}</p>`}
      ${coverageByFile(unit, cycle.settings.coverage_threshold)}${changedMeanings(unit)}${plantedFaults(unit)}
    </div>
  </details>`;
}

function factsOf({ type, score, commit, approval }: UnitReport): string {
  const facts = [
    `Type: ${type}.`,
    score !== undefined && `Score: ${score} of 100.`,
    commit && `Commit: ${commit.slice(0, 10)}.`,
    approval && `Approved in the user's ${approval.via}, ${moment(approval.at)}.`,
  ];
  return facts.filter(Boolean).join(' ');
}

function gateEntry(step: StepReport, unit: UnitReport, cycle: CycleReport): Html {
  const { tone, label } = lookOf(step, unit, cycle);
  const refusals = step.failures.map(
    ({ problems }, at) => html`<p class="callout bad"><b>Try ${at + 1} refused.</b> ${problems.join('\n')}</p>`,
  );
  return html`<dt>${stepTitle(step.step, [unit])} <small>${duration(step.seconds)}</small></dt>
    <dd>${refusals}<p>${badge(tone, label)} ${step.summary}</p></dd>`;
}

function runOutput(unit: UnitReport, name: 'red' | 'green', readExcerpt: ExcerptReader): Content {
  const step = unit.steps.find((each) => each.step === name);
  if (step?.status !== 'passed') return undefined;
  const lines = readExcerpt(unit, name)?.map(({ kind, text }) => [
    kind === 'plain' ? text : html`<span class="${kind}">${text}</span>`,
    '\n',
  ]);
  return html`<div class="run ${name}">
    <h3>${name === 'red' ? 'Red: the tests fail first' : 'Green: the tests pass'}</h3>
    ${lines ? html`<pre>${lines}</pre><p class="note">From <code>${step.log}</code></p>` : withoutLog(unit, step)}
  </div>`;
}

function withoutLog({ red_tests: redTests = [] }: UnitReport, { step, summary }: StepReport): Html {
  const failures = step === 'red' ? redTests.slice(0, MOST_RED_TESTS).map(({ id, message }) => `${id}\n  ${message}`) : [];
  return html`<pre>${[summary, ...failures].join('\n')}</pre><p class="note">The log is gone. This is what the cycle's state kept of it.</p>`;
}

function coverageByFile({ coverage }: UnitReport, threshold: number): Content {
  if (!coverage) return undefined;
  const rows = coverage.files.map((file) => [
    html`<code>${file.file}</code>`,
    coverageBar(percentOf(file), threshold),
    `${file.covered} of ${count(file.total, 'line')}`,
    file.uncovered &&
      `${file.hidden ? 'Hidden from coverage or not run:' : 'No test ran'} line ${file.uncovered}${file.in_report ? '' : ' (the file is not in the coverage report)'}`,
  ]);
  return html`<h3>Coverage of the changed lines</h3>
    ${rows.length > 0 ? table(['File', 'Covered', 'Count', 'Gaps'], rows) : html`<p class="note">No changed line counts for coverage.</p>`}`;
}

function changedMeanings({ test_checks: { old_tests: old } }: UnitReport): Content {
  const rows = old?.changed.map(({ test, reason }) => [html`<code>${test}</code>`, reason]) ?? [];
  return rows.length > 0 && html`<h3>Old tests that fail on the new code</h3>${table(['Test', 'Reason given'], rows)}`;
}

function plantedFaults({ test_checks: { mutants } }: UnitReport): Content {
  const tally = mutants && faultsTally(mutants);
  if (!tally) return undefined;
  const rows = mutants.survived.map(({ file, line, change, reason }) => [
    html`<code>${file}:${line}</code>`,
    change,
    reason ?? 'None given',
  ]);
  return html`<h3>Faults planted in the changed lines</h3>
    <p class="note">${tally}.</p>
    ${rows.length > 0 && table(['Place', 'Fault that the tests miss', "The analyst's reason"], rows)}`;
}
