import fs from 'node:fs';
import path from 'node:path';
import { isFolder } from '../../shared/is-folder.js';
import { sha256 } from '../../shared/sha256.js';
import { readText } from '../../shared/text-file.js';
import { relativePath } from '../../shared/workspace.js';
import type { Step } from './steps.js';
import type { Folder } from './store.js';

const MAX_DOCUMENT_BYTES = 1024 * 1024;

/** Other names that people give a document, in order of preference. */
const OTHER_NAMES: Partial<Record<Step, string[]>> = {
  prd: ['requirements.md', 'spec.md'],
  trd: ['design.md', 'plan.md'],
  tasks: ['tasks.json'],
};

export interface Source {
  /** Relative to the project root. */
  file: string;
  text: string;
}

/** What one step wrote: a file, or for subtasks a folder of them. */
export interface Document {
  step: Step;
  label: string;
  sources: Source[];
  hash: string;
}

export type Documents = Partial<Record<Step, Document>>;

/** The documents that exist and are not blank. */
export function readDocuments({ root, dir }: Folder, steps: readonly Step[]): Documents {
  const entries = isFolder(dir) ? fs.readdirSync(dir) : [];
  // "01-PRD.md" and "data_model.md" are found too.
  const named = (name: string): string | undefined =>
    entries.find(
      (entry) =>
        entry
          .toLowerCase()
          .replace(/^\d+[-_. ]+/, '')
          .replace(/[_ ]/g, '-') === name,
    );
  const documents: Documents = {};
  for (const step of steps) {
    const entry = (step === 'subtasks' ? [step] : [`${step}.md`, ...(OTHER_NAMES[step] ?? [])]).map(named).find(Boolean);
    if (!entry) continue;
    const target = path.join(dir, entry);
    const files = step === 'subtasks' && isFolder(target) ? markdownUnder(target) : [target];
    const sources = files
      .map((file) => relativePath(root, file))
      .map((file) => ({ file, text: readText(path.resolve(root, file), { label: file, maxBytes: MAX_DOCUMENT_BYTES }).normalize('NFC') }))
      .filter(({ text }) => text.trim());
    const label = relativePath(root, target);
    if (sources.length > 0) documents[step] = { step, label, sources, hash: hashOf(sources, label) };
  }
  return documents;
}

function markdownUnder(dir: string): string[] {
  const files = fs.readdirSync(dir, { recursive: true, encoding: 'utf8' }).filter((name) => /\.md$/i.test(name));
  return files
    .map((name) => name.replaceAll(path.sep, '/'))
    .sort()
    .map((name) => path.join(dir, name));
}

/** A checkout on Windows, an editor that trims lines and a ticked box keep an approval valid. */
function hashOf(sources: Source[], label: string): string {
  const parts = sources.map(({ file, text }) => {
    const lines = text
      .trim()
      .split('\n')
      .map((line) => line.trimEnd().replace(/^(\s*(?:[-*+]|\d+[.)]) )\[[xX]\]/, '$1[ ]'));
    return `${file.slice(label.length)}\0${lines.join('\n')}\0`;
  });
  return sha256(parts.join(''));
}

export function isNotApplicable({ sources }: Document): boolean {
  return sources.length === 1 && /^(#.*\n+)?[*_]*Not applicable\b/i.test(sources[0]?.text.trim() ?? '');
}
