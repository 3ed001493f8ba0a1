// The small pieces that report pages are made of.
import { count } from '../markdown.js';
import { html, type Content, type Html } from './html.js';

const MOST_ROWS_UNFOLDED = 40;

/** The class that gives a thing its colours. */
export type Tone = 'good' | 'warn' | 'bad' | 'busy' | 'quiet';

const SEVERITY_TONES = new Map<string, Tone>([
  ['critical', 'bad'],
  ['high', 'bad'],
  ['medium', 'warn'],
]);

export function moment(iso: string): string {
  return iso.replace(/^(.{10})T(.{5}).*Z$/, '$1 $2 UTC');
}

export function badge(tone: Tone, text: string): Html {
  return html`<span class="badge ${tone}">${text}</span>`;
}

export function severityBadge(severity: string): Html {
  return badge(SEVERITY_TONES.get(severity.toLowerCase()) ?? 'quiet', severity);
}

/** One entry of a `<dl class="figures">`. */
export function figure(label: string, value: Content, detail: string): Html {
  return html`<div><dt>${label}</dt><dd><b>${value}</b> ${detail}</dd></div>`;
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
