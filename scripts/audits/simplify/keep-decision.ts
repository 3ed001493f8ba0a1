// `ring simplify keep`: the team's own decision that something stays.
import fs from 'node:fs';
import path from 'node:path';
import { Codebase, fileOf } from '../../code/scan/api.js';
import { auditTarget, currentRun } from '../audit-run.js';
import type { Result } from '../../shared/command.js';
import { InputError } from '../../shared/errors.js';
import { oneLine, shortList } from '../../shared/markdown.js';
import { closestMatch } from '../../shared/similarity.js';
import { relativePath } from '../../shared/workspace.js';
import { statusOf } from '../../agents/explorers/api.js';
import type { Kept } from './formats.js';
import { isBranchSmell } from './judge.js';
import { KEEP_FILE, remember, type Identity } from './keep-list.js';
import { itemById } from './lists.js';
import { KIND, judgeOf } from './progress.js';

async function declarationsOfItem(root: string, id: string): Promise<Identity[]> {
  const run = currentRun(root, KIND);
  const judge = await judgeOf(root, run);
  const item = itemById(judge, statusOf(root, run), id);
  if (isBranchSmell(item))
    throw new InputError(`${id} is a line of the branch, and the keep list holds declarations. Leave it, or take it out of the task file.`);
  const { name, file, targets } = item;
  return targets.length > 0 ? targets.map((symbol) => ({ name: symbol.label, file: fileOf(symbol) })) : [{ name, file }];
}

async function declarationAt(root: string, cwd: string, target: string): Promise<Identity> {
  const [, typedFile, name] = /^(.+)#([^#]+)$/.exec(target) ?? [];
  if (typedFile === undefined || name === undefined)
    throw new InputError('Name what to keep by its id in the report, or as FILE#Name, such as store/store.go#Store.');
  const fromHere = path.resolve(fs.realpathSync(cwd), typedFile);
  const file = relativePath(root, fs.existsSync(fromHere) ? fromHere : typedFile);
  const declared = (await Codebase.load(root)).declaredIn(file).map(({ label }) => label);
  if (!declared.includes(name)) {
    const meant = closestMatch(name, declared);
    throw new InputError(
      declared.length > 0
        ? `${file} declares no ${name}.${meant ? ` Did you mean ${meant}?` : ''}`
        : `${file} is not a Go or TypeScript file of this project.`,
    );
  }
  return { name, file };
}

export async function keepByDecision(cwd: string, target: string, reason: string): Promise<Result> {
  const { root } = auditTarget(cwd, undefined);
  const declared = /^[FR]-\d+$/i.test(target)
    ? await declarationsOfItem(root, target.toUpperCase())
    : [await declarationAt(root, cwd, target)];
  const entries = declared.map((each): Kept => ({ ...each, ground: 'team-decision', reason }));
  remember(root, entries);
  const names = oneLine(shortList(entries.map(({ name }) => name)));
  return {
    text: `Added ${names} to ${KEEP_FILE}. \`ring simplify report\` brings the report and the tasks up to date.`,
    json: { ...entries[0], kept: entries },
  };
}
