// The small pieces that several sections of the page use.
import { count } from '../../../../shared/markdown.js';
import type { CycleReport, StepReport, UnitReport } from '../data.js';
import { html, type Content, type Html } from './html.js';

const MOST_ROWS_UNFOLDED = 40;

/** The class that gives a thing its colours. */
export type Tone = 'good' | 'warn' | 'bad' | 'busy' | 'quiet';

export interface Look {
  tone: Tone;
  /** Colour is never the only sign. */
  mark: string;
  label: string;
}

export function lookOf({ step, status, failures }: StepReport, unit: UnitReport, cycle: CycleReport): Look {
  if (status === 'passed') return { tone: failures.length > 0 ? 'warn' : 'good', mark: '✓', label: 'passed' };
  if (status === 'not_applicable') return { tone: 'quiet', mark: 'n/a', label: 'not applicable' };
  if (status === 'not_reached') return { tone: 'quiet', mark: '·', label: 'not reached' };
  if (step !== unit.stands_at) return { tone: failures.length > 0 ? 'bad' : 'quiet', mark: '↻', label: 'to redo' };
  if (cycle.status === 'cancelled') return { tone: 'bad', mark: '■', label: 'stopped' };
  if (cycle.status === 'paused') return { tone: 'bad', mark: '‖', label: 'paused' };
  if (cycle.status === 'awaiting_approval') return { tone: 'busy', mark: '?', label: 'waiting' };
  return failures.length > 0 ? { tone: 'bad', mark: '✕', label: 'refused' } : { tone: 'busy', mark: '…', label: 'at work' };
}

export function duration(seconds: number | undefined): string {
  if (seconds === undefined) return '';
  if (seconds < 0.05) return '<0.1s';
  if (seconds < 9.95) return `${seconds.toFixed(1)}s`;
  const whole = Math.round(seconds);
  const [minutes, hours] = [Math.floor(whole / 60), Math.floor(whole / 3600)];
  if (hours >= 48) return `${Math.floor(hours / 24)}d ${hours % 24}h`;
  if (hours > 0) return `${hours}h ${minutes % 60}m`;
  return minutes > 0 ? `${minutes}m ${whole % 60}s` : `${whole}s`;
}

export function moment(iso: string): string {
  return iso.replace(/^(.{10})T(.{5}).*Z$/, '$1 $2 UTC');
}

export function badge(tone: Tone, text: string): Html {
  return html`<span class="badge ${tone}">${text}</span>`;
}

/** Anchors go by position, because an id is the user's text. */
export function unitAnchor(index: number): string {
  return `unit-${index + 1}`;
}

export function unitLink({ id }: UnitReport, index: number): Html {
  return html`<a class="id" href="#${unitAnchor(index)}">${id}</a>`;
}

/** Drawn in SVG, because the page's policy allows no style attribute. */
export function coverageBar(percent: number, threshold: number): Html {
  return html`<span class="coverage ${percent < threshold ? 'low' : 'enough'}"><svg aria-hidden="true">
    <rect width="${percent}%" height="100%"/></svg>${percent}%</span>`;
}

export function section(id: string, title: string, body: Content): Html {
  return html`<section id="${id}"><h2>${title}</h2>${body}</section>`;
}

/** On a narrow screen each row becomes a block. A long table is folded, so that the sections after it stay in reach. */
export function table(header: string[], rows: Content[][]): Html {
  const whole = html`<div class="card"><table class="list">
    <thead><tr>${header.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
    <tbody>${rows.map((cells) => html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody>
  </table></div>`;
  if (rows.length <= MOST_ROWS_UNFOLDED) return whole;
  return html`<details class="fold"><summary>${count(rows.length, 'row')}</summary>${whole}</details>`;
}
