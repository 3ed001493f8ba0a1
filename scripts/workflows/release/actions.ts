// What each `ring release` call does. Only `save` writes in the repository.
import fs from 'node:fs';
import path from 'node:path';
import { writeAtomic } from '../../shared/atomic-file.js';
import type { Result } from '../../shared/command.js';
import { Refusal } from '../../shared/errors.js';
import { refuseOptionLikeRefs } from '../../git/git.js';
import { isGuideDraft, newDraftFolder } from './guide-draft.js';
import { paragraphs } from '../../shared/markdown.js';
import { relativePath } from '../../shared/workspace.js';
import { checkGuide, describeFindings } from './check.js';
import { describeFacts } from './describe.js';
import { diffPage } from './diff-page.js';
import { Diff } from './diff.js';
import { draftGuide } from './draft.js';
import { collectFacts, type Facts } from './facts.js';
import { readGuide } from './guide.js';
import { LANGUAGES, type Language } from './labels.js';
import { GUIDES_FOLDER, guideFileName } from './naming.js';
import { resolveRange, type Range } from './range.js';
import { topLevel, withRepository } from './repository.js';

export interface Source {
  cwd: string;
  clone: boolean;
}

function inRange<T>({ cwd, clone }: Source, [base = '', target = '']: string[], work: (range: Range) => T | Promise<T>): Promise<T> {
  refuseOptionLikeRefs([base, target]);
  return withRepository(cwd, clone, (repository) => work(resolveRange(repository, base, target)));
}

function factsOf(source: Source, refs: string[], version?: string): Promise<Facts> {
  return inRange(source, refs, async (range) => (await collectFacts(range, version)).facts);
}

export async function facts(
  source: Source,
  refs: string[],
  { version, all = false }: { version?: string; all?: boolean },
): Promise<Result> {
  const found = await factsOf(source, refs, version);
  return { text: describeFacts(found, all), json: found };
}

export async function diff(source: Source, refs: string[], paths: string[], skip: number): Promise<Result> {
  const page = await inRange(source, refs, (range) => diffPage(new Diff(range), paths, skip));
  return { text: page.text, json: page };
}

export async function draft(
  source: Source,
  refs: string[],
  { version, language = 'en' }: { version?: string; language?: Language | 'both' },
): Promise<Result> {
  const found = await factsOf(source, refs, version);
  const folder = newDraftFolder(source.cwd);
  const drafts = (language === 'both' ? LANGUAGES : [language]).map((name) => {
    const file = path.join(folder, guideFileName(found, name));
    writeAtomic(file, draftGuide(found, name));
    return file;
  });
  return { text: drafts.map((file) => `Draft: ${file}`).join('\n'), json: { drafts } };
}

export async function check({ cwd, clone }: Source, file: string, refs: string[]): Promise<Result> {
  const guide = readGuide(path.resolve(cwd, file), file);
  const report = await withRepository(cwd, clone, (repository) => checkGuide(repository, guide, refs));
  const verdict = report.ok && `The guide agrees with the facts.${guide.hasRingLayout ? `\n\n${report.preview}` : ''}`;
  return { text: paragraphs(describeFindings(report), verdict), json: report, exitCode: report.ok ? 0 : 1 };
}

/** Saves all of the drafts or none. */
export async function save({ cwd, clone }: Source, files: string[], overwrite: boolean): Promise<Result> {
  const root = topLevel(cwd);
  const drafts = files.map((file) => {
    const from = path.resolve(cwd, file);
    return { from, to: path.join(root, GUIDES_FOLDER, path.basename(from)), guide: readGuide(from, file) };
  });
  await withRepository(cwd, clone, async (repository) => {
    for (const { to, guide } of drafts) {
      const report = await checkGuide(repository, guide, []);
      if (!report.ok) throw new Refusal(`Nothing was saved. Fix the guide first:\n${describeFindings(report)}`);
      if (fs.existsSync(to) && !overwrite)
        throw new Refusal(`Nothing was saved: ${relativePath(root, to)} exists. Add --overwrite to replace it.`);
    }
  });
  for (const { from, to } of drafts) writeAtomic(to, fs.readFileSync(from));
  for (const { from } of drafts) discardDraft(cwd, from);
  const saved = drafts.map(({ to }) => relativePath(root, to));
  return { text: saved.map((file) => `Saved ${file}`).join('\n'), json: { saved } };
}

/** A file anywhere but in a folder that `draft` made is the user's, and stays. */
function discardDraft(cwd: string, file: string): void {
  if (!isGuideDraft(cwd, file)) return;
  const folder = path.dirname(file);
  fs.rmSync(file);
  if (fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
}
