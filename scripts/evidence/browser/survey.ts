// The last check of all an app's pages, which an audit of the same tree starts from.
import path from 'node:path';
import { sameContent, snapshotTree, treeExists } from '../../git/tree.js';
import { writeJson } from '../../shared/atomic-file.js';
import { tryReadJson } from '../../shared/text-file.js';
import { validated } from '../../shared/validate.js';
import { ringDir } from '../../shared/workspace.js';
import { browserEvidenceSchema, type BrowserEvidence } from './format.js';

const fileIn = (root: string): string => path.join(ringDir(root, 'browser'), 'survey.json');

export function saveSurvey(root: string, survey: BrowserEvidence): void {
  writeJson(fileIn(root), survey);
}

/** Undefined where there is none, or files have changed since. */
export function currentSurvey(root: string): BrowserEvidence | undefined {
  const kept = tryReadJson(fileIn(root));
  const survey = kept === undefined ? undefined : validated(browserEvidenceSchema, kept, '.ring/browser/survey.json');
  return survey && treeExists(root, survey.tree) && sameContent(root, survey.tree, snapshotTree(root)) ? survey : undefined;
}
