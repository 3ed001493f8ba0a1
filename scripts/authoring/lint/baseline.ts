import fs from 'node:fs';
import path from 'node:path';
import { writeJson } from '../../shared/atomic-file.js';
import { InputError } from '../../shared/errors.js';
import { readVersioned } from '../../shared/format-version.js';
import { groupBy } from '../../shared/group-by.js';
import { s, type Infer } from '../../shared/schema.js';
import { relativePath } from '../../shared/workspace.js';
import type { Finding } from './types.js';

const FORMAT_VERSION = 1;

export const baselineSchema = s.object({
  format_version: s.enum([FORMAT_VERSION]),
  findings: s.array(s.object({ file: s.text(), rule: s.text(), message: s.string(), count: s.integer({ minimum: 1 }) })),
});

type Known = Infer<typeof baselineSchema>['findings'][number];

/** No line is part of it, so that a finding stays known when the text above it changes. Nor is a budget's running total. */
function keyOf({ file, rule, message }: Omit<Known, 'count'>): string {
  return [file, rule, rule.endsWith('-budget') ? '' : message].join('\0');
}

function asKnown({ file, rule, message }: Finding, baseline: string, cwd: string): Omit<Known, 'count'> {
  return { file: relativePath(path.dirname(baseline), path.resolve(cwd, file)), rule, message };
}

function readBaseline(file: string): Known[] {
  if (!fs.existsSync(file)) throw new InputError(`The baseline ${file} does not exist. Write it with --update-baseline.`);
  return readVersioned(file, baselineSchema, FORMAT_VERSION, { maxBytes: 64 * 1024 * 1024 }).findings;
}

export function withoutKnown<Item extends Finding>(findings: Item[], baseline: string, cwd: string): Item[] {
  const left = new Map(readBaseline(baseline).map((known) => [keyOf(known), known.count]));
  return findings.filter((finding) => {
    const key = keyOf(asKnown(finding, baseline, cwd));
    const count = left.get(key) ?? 0;
    left.set(key, count - 1);
    return count <= 0;
  });
}

/** What the baseline knows of files outside this run is kept. */
export function updateBaseline(findings: Finding[], baseline: string, cwd: string, wasChecked: (file: string) => boolean): void {
  const kept = fs.existsSync(baseline) ? readBaseline(baseline).filter(({ file }) => !wasChecked(path.resolve(baseline, '..', file))) : [];
  const groups = groupBy(
    findings.map((finding) => asKnown(finding, baseline, cwd)),
    keyOf,
  );
  const present = [...groups.values()].flatMap((same) => same.slice(0, 1).map((known) => ({ ...known, count: same.length })));
  writeJson(baseline, { format_version: FORMAT_VERSION, findings: [...kept, ...present].sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1)) });
}
