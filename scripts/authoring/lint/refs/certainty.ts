// An error must rest on something certain. These tests only ever lower an error to a warning, so they can be broad.
import { lineAround } from '../model/source.js';
import type { Doc, Workspace } from '../model/types.js';

/** Words with which a line may deny what it names, date it, or offer it as an example. */
const HEDGE =
  /❌|~~|n't\b|\be\.g\.|\b(not|no|never|instead|wrong|bad|examples?|such as|like|old|former(ly)?|previous(ly)?|was|legacy|deprecated|removed|renamed|retired|replace[sd]|future|planned|if (it )?(exists|present|available))\b/i;
/** A heading over things as they were, will be or might be. */
const OTHER_TIME = /\b(migrat|upgrad|roadmap|planned|future|changelog|history|deprecat|breaking|v?\d+\.\d+\.\d)/i;

/** Whether the words around a reference leave open that it is meant to lead anywhere today. */
export function isHedged({ source: { text } }: Doc, at: number, length: number): boolean {
  const { before, after } = lineAround(text, at, at + length);
  const heading = text.lastIndexOf('\n#', at);
  return HEDGE.test(`${before} ${after}`) || (heading >= 0 && OTHER_TIME.test(lineAround(text, heading + 1).after));
}

/** The level of a dead reference. A file that is only named by another may be a template, a sample or a copy from elsewhere. */
export function levelIn(doc: Doc, { isCheckedForItself }: Workspace): 'error' | 'warning' {
  return isCheckedForItself(doc.file) ? 'error' : 'warning';
}
