// An error must rest on something certain. These tests only lower a level and hide nothing, so they can be broad.
import { memoized, oncePer } from '../caches.js';
import { textField } from '../model/json.js';
import { lineAround } from '../model/source.js';
import type { Doc, Workspace } from '../model/types.js';
import type { Severity } from '../types.js';

/** Words that say that something is gone, or is yet to come. */
const OTHER_TIME =
  /❌|~~|\b(old|former(ly)?|previously|legacy|deprecated|(re)?moved|renamed|retired|replaced|no longer|future|planned|coming soon|if (it )?(exists|present))\b/i;
const HEADING_OF_OTHER_TIME = /\b(migrat|upgrad|roadmap|planned|future|changelog|history|deprecat|breaking|v?\d+\.\d+\.\d)/i;
/** Words with which a line may deny what it names, or offer it as an example. Most lines that have them do neither. */
const HEDGE = /n't\b|\be\.g\.|\b(not|no|never|instead|wrong|bad|examples?|such as|like|was|if available)\b/i;
const FORBIDS = /\b(do not|don't|never)\W{1,3}(call|use|invoke|run|dispatch)\b[^.]{0,80}$/i;
/** How far back a heading is looked for, in characters. */
const MAX_SECTION = 10_000;
const LINK = /\[[^[\]]*\]\([^()]*\)/g;

/** Whether the line, apart from its links, says that what it names is gone or is yet to come. */
export function isOfOtherTime({ source: { text } }: Doc, at: number): boolean {
  const { before, after } = lineAround(text, at);
  return OTHER_TIME.test((before + after).replace(LINK, ''));
}

/** The highest level that the words around a dead name or path allow. */
export function levelByWording(doc: Doc, at: number, length: number): Severity {
  const { text } = doc.source;
  const { before, after } = lineAround(text, at, at + length);
  const fence = doc.markdown.fenceAt(at);
  const leadIn = fence ? lineAround(text, text.slice(0, fence.start).trimEnd().length).before : '';
  const words = `${leadIn} ${before} ${after}`;
  const above = text.slice(Math.max(0, at - MAX_SECTION), at + 200);
  const headingAt = above.lastIndexOf('\n#', Math.min(at, MAX_SECTION));
  const heading = headingAt < 0 ? '' : lineAround(above, headingAt + 1).after;
  if (FORBIDS.test(`${leadIn} ${before}`)) return 'info';
  if (OTHER_TIME.test(words) || HEADING_OF_OTHER_TIME.test(heading)) return 'info';
  return HEDGE.test(words) ? 'warning' : 'error';
}

/** Whether some line says that `name@other`, a plugin of another marketplace, has commands with this prefix. */
export const hasTwinElsewhere = oncePer(({ docs, marketplaces }: Workspace) => {
  const notOthers = ['latest', 'next', ...marketplaces.map(({ json }) => textField(json, 'name'))];
  return memoized((namespace: string) => {
    const install = new RegExp(`(?<![\\w/-])${namespace}@([a-z][\\w-]*)(?![\\w-]).{0,80}/${namespace}:`, 'g');
    return docs.some(({ source }) => [...source.text.matchAll(install)].some(([, name]) => !notOthers.includes(name)));
  });
});

/** The level of a dead reference. A file that is only named by another may be a template, a sample or a copy from elsewhere. */
export function levelIn(doc: Doc, { isCheckedForItself }: Workspace): 'error' | 'warning' {
  return isCheckedForItself(doc.file) ? 'error' : 'warning';
}
