// Units by gates: the outcome, time and attempts of each step.
import { count } from '../../../../shared/markdown.js';
import { browserName, gateOf, wishesOf, type Step } from '../../state.js';
import { needsALook, refusalsIn, sum, type CycleReport, type StepReport, type UnitReport } from '../data.js';
import { html, type Html } from '../../../../shared/page/html.js';
import { coverageBar, duration, lookOf, unitLink } from './parts.js';

const MOST_UNITS_UNFILTERED = 12;

const STEP_TITLES: Record<Step, string> = {
  red: 'Red',
  green: 'Green',
  devops: 'DevOps',
  sre: 'SRE',
  testing: 'Testing',
  review: 'Review',
  validation: 'Validation',
};

export function stepTitle(step: Step, units: UnitReport[]): string {
  const titleOf = (unit: UnitReport): string => browserName(step, unit)?.replace(/^./, (first) => first.toUpperCase()) ?? STEP_TITLES[step];
  const judged = units.filter(({ steps }) => steps.some((each) => each.step === step && /passed|open/.test(each.status)));
  return [...new Set(judged.map(titleOf))].join(', ') || STEP_TITLES[step];
}

export function matrix(cycle: CycleReport): Html {
  const { units, steps, totals, settings } = cycle;
  const notable = units.filter(needsALook).length;
  const filter = html`<label class="filter"><input type="checkbox" id="only-notable">
    Only units that are in progress, were refused or have a caveat (${notable})</label>`;
  return html`${units.length > MOST_UNITS_UNFILTERED && notable > 0 && filter}
    <div class="card"><table class="matrix">
      <thead><tr>
        <th scope="col" class="name">Unit</th>
        ${steps.map((step) => html`<th scope="col"><small>Gate ${gateOf(step)}</small> ${stepTitle(step, units)}</th>`)}
        <th scope="col" class="lines"><small>Changed lines</small> Covered</th>
      </tr></thead>
      <tbody>${units.map((unit, index) => row(unit, index, cycle))}</tbody>
      <tfoot><tr>
        <th scope="row" class="name">All units</th>
        ${steps.map((step) => totalCell(units.flatMap((unit) => unit.steps.filter((each) => each.step === step))))}
        <td class="lines">${totals.coverage && coverageBar(totals.coverage.percent, settings.coverage_threshold)}</td>
      </tr></tfoot>
    </table></div>
    <p class="note">A time runs from the gate's start until it first passed, waiting included. A dot is a gate not reached.</p>`;
}

function row(unit: UnitReport, index: number, cycle: CycleReport): Html {
  const { status, title, steps, coverage } = unit;
  const id = status === 'pending' ? html`<span class="id">${unit.id}</span>` : unitLink(unit, index);
  return html`<tr class="${needsALook(unit) ? 'notable' : 'routine'}">
    <th scope="row" class="name"><span>${id} ${title}</span></th>
    ${steps.map((step) => cell(step, unit, cycle))}
    <td class="lines">${coverage && coverage.total > 0 && coverageBar(coverage.percent, cycle.settings.coverage_threshold)}</td>
  </tr>`;
}

function cell(step: StepReport, unit: UnitReport, cycle: CycleReport): Html {
  const { tone, mark, label } = lookOf(step, unit, cycle);
  const isOpen = step.status === 'open';
  return html`<td><div class="step ${tone}"><b role="img" aria-label="${label}">${mark}</b> ${duration(step.seconds)}
    ${isOpen && html`<small aria-hidden="true">${label}</small>`}
    ${step.failures.length > 0 && html`<small>${count(step.attempts, 'try', 'tries')}</small>`}
    ${step.step === 'validation' && wishesOf(unit).length > 0 && html`<small>sent back</small>`}</div></td>`;
}

function totalCell(steps: StepReport[]): Html {
  const timed = steps.filter(({ seconds }) => seconds !== undefined);
  const refused = refusalsIn(steps);
  return html`<td>${timed.length > 0 && duration(sum(timed, ({ seconds }) => seconds))}
    ${refused > 0 && html`<small>${refused} refused</small>`}</td>`;
}
