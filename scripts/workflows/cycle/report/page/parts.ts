// The small pieces that several sections of the page use.
import { html, type Html } from '../../../../shared/page/html.js';
import type { Tone } from '../../../../shared/page/parts.js';
import type { CycleReport, StepReport, UnitReport } from '../data.js';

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
