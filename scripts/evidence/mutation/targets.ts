import { isUtf8 } from 'node:buffer';
import { grammarOf, type Grammar } from '../../code/syntax/parser.js';
import { MAX_SOURCE_BYTES } from '../../code/syntax/source-files.js';
import { changedFiles, changedLines, readFromTree } from '../../git/tree.js';
import { shortList } from '../../shared/markdown.js';
import type { ChallengeRequest } from '../challenge/workbench.js';
import { changedCoverage } from '../changed-coverage.js';
import { mutantsOf, type Mutant } from './mutants.js';

export interface Target {
  file: string;
  grammar: Grammar;
  text: string;
  mutants: Mutant[];
}

export interface Targets {
  files: Target[];
  /** Names the changed code in which Ring cannot make faults. */
  passedOver?: string;
}

/** The faults in the changed lines of every file whose coverage counts. */
export async function findTargets(request: ChallengeRequest): Promise<Targets> {
  const { root, base, tree, onlyMutants } = request;
  const counted = new Set((await changedCoverage(request, new Map())).files.map(({ file }) => file));
  const files: Target[] = [];
  const others: string[] = [];
  for (const change of changedFiles(root, base, tree).filter(({ path }) => counted.has(path))) {
    const [file, grammar, bytes] = [change.path, grammarOf(change.path), readFromTree(root, tree, change.path)];
    if (!grammar || !bytes || !isUtf8(bytes) || bytes.length > MAX_SOURCE_BYTES) {
      others.push(file);
      continue;
    }
    const text = bytes.toString();
    const mutants = (await mutantsOf(text, grammar, new Set(changedLines(root, base, tree, change)))).filter(
      ({ line, change }) => onlyMutants?.some((each) => each.file === file && each.line === line && each.change === change) ?? true,
    );
    if (mutants.length > 0) files.push({ file, grammar, text, mutants });
  }
  const limit = 'Ring makes them in Go, TypeScript, JavaScript and Python files of up to 1 MB, in UTF-8.';
  return { files, ...(others.length > 0 && { passedOver: `No faults were made in ${shortList(others)}: ${limit}` }) };
}
