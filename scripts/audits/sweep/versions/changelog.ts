import semver from 'semver';
import { markFences } from '../../../shared/fences.js';

export const CHANGE_KINDS = ['breaking', 'security', 'feature', 'fix', 'other'] as const;

export interface Change {
  version: string;
  kind: (typeof CHANGE_KINDS)[number];
  text: string;
}

/** Judged by the entry itself and by the label above it. */
function kindOf(label: string, text: string): Change['kind'] {
  if (/\bBREAKING\b|^\w+(\([^)]*\))?!:/.test(text) || /(?<!non-)\bbreaking\b|^removed\b/i.test(label)) return 'breaking';
  if (/\bsecurity\b/i.test(label) || /\b(CVE|GHSA|GO)-\w{4}-|vulnerab/i.test(text)) return 'security';
  if (/\b(feat|added|new)/i.test(label)) return 'feature';
  return /\b(fix|bug)/i.test(label) ? 'fix' : 'other';
}

/** Reads Keep a Changelog, semantic-release's output, and the mixtures of the two that real files are. */
export function parseChangelog(markdown: string): Change[] {
  const entries: { version: string; label: string; text: string }[] = [];
  let version: string | undefined;
  let [label, continues] = ['', false];
  for (const { text: line } of markFences(markdown).filter(({ fenced }) => !fenced)) {
    const [, marks = '', heading] = /^(#{1,6})\s+(.*)/.exec(line) ?? [];
    const text = (heading ?? line.replace(/^\s*[-*+]\s+/, '')).replaceAll('**', '').trim();
    const release = heading && semver.valid(/\d+\.\d+\.\d+(-[\w.]+)?/.exec(heading.replace(/\]\([^)]*\)/g, ']'))?.[0]);
    const last = entries.at(-1);
    const wasContinuing = continues;
    continues = false;
    if (heading !== undefined && (marks.length <= 2 || (release && /^\[?v?\d/.test(heading))))
      [version, label] = [release ? `v${release}` : undefined, ''];
    else if (version === undefined) continue;
    else if (heading !== undefined || /^[\w ]{1,30}:$/.test(text)) {
      label = text;
      if (/^breaking[^:]*:\s*\S/i.test(text)) entries.push({ version, label, text });
    } else if (/^\s*[-*+]\s+\S/.test(line)) {
      // Bullets under a heading that states the change itself only explain it.
      continues = !/^breaking[^:]*:\s*\S/i.test(label);
      if (continues) entries.push({ version, label, text });
    } else if (wasContinuing && last && /^\s+\S/.test(line)) [last.text, continues] = [`${last.text} ${text}`, true];
  }
  const changes = entries.map((entry) => ({
    version: entry.version,
    kind: kindOf(entry.label, entry.text),
    text: entry.text.replace(/\s\(@[^)]*\)$/, ''),
  }));
  return [...new Map(changes.map((change) => [`${change.version} ${change.text}`, change])).values()];
}

/** The changes after `from`, up to and including `to`, the newest first. With `words`, those that hold one, and all that break. */
export function changesBetween(changes: Change[], from: string, to: string, words?: string[]): Change[] {
  const isRelevant = ({ kind, text }: Change): boolean =>
    kind === 'breaking' || (words?.some((word) => text.toLowerCase().includes(word.toLowerCase())) ?? true);
  return changes
    .filter((change) => semver.gt(change.version, from) && semver.lte(change.version, to) && isRelevant(change))
    .sort((a, b) => semver.rcompare(a.version, b.version));
}
