// Starts a quick fix whose red test is the reproduction.
import fs from 'node:fs';
import path from 'node:path';
import { changedFiles, readFromTree, snapshotTree } from '../../git/tree.js';
import { writeAtomic } from '../../shared/atomic-file.js';
import type { Result } from '../../shared/command.js';
import { Refusal } from '../../shared/errors.js';
import { oneLine, paragraphs, shortList } from '../../shared/markdown.js';
import { startQuick } from '../cycle/api.js';
import { closeSession, openSession, reproductionOf } from './session.js';
import { causeOf } from './status.js';

export async function handOver(root: string, options: { prompt?: string; title?: string; 'keep-edits'?: boolean }): Promise<Result> {
  const session = openSession(root);
  const { tree, files, tests, first_bad: firstBad } = reproductionOf(session);
  const cause = causeOf(session);
  if (!cause) throw new Refusal('No hypothesis is confirmed, so a fix would be a guess. Go on with `ring debug status`.');
  const now = snapshotTree(root);
  const edited = changedFiles(root, tree, now).filter(({ path: file, status }) => files.includes(file) && status !== 'deleted');
  const leftOver = changedFiles(root, session.start, now)
    .map(({ path: file }) => file)
    .filter((file) => !files.includes(file));
  if (leftOver.length > 0 && !options['keep-edits'])
    throw new Refusal(
      `These changed while you debugged: ${oneLine(shortList(leftOver))}. Undo your experiments, trial fixes too. ` +
        "If the test needs a file, name it in `ring debug reproduce`. If the edits are the user's, add --keep-edits: they stay out of the commit.",
    );
  const isPutAside = ({ path: file }: { path: string }): boolean =>
    String(readFromTree(root, now, file)) === String(readFromTree(root, session.start, file));
  if (!edited.every(isPutAside)) throw new Refusal('The test has changed since Ring saw it fail. Run `ring debug reproduce` again.');

  // A cycle commits only what changes after it begins. So the test is put aside until then; its snapshot keeps it safe.
  const bytesOf = (file: string): Buffer | undefined =>
    fs.existsSync(path.join(root, file)) ? fs.readFileSync(path.join(root, file)) : undefined;
  const own = changedFiles(root, session.start, tree).filter(({ path: file }) => files.includes(file));
  const texts = own.map(({ path: file }) => (isPutAside({ path: file }) ? readFromTree(root, tree, file) : bytesOf(file)));
  const write = (file: string, content: Buffer | undefined): void =>
    content ? writeAtomic(path.join(root, file), content) : fs.rmSync(path.join(root, file), { force: true });
  const putBack = (): void => own.forEach(({ path: file }, at) => write(file, texts[at]));
  try {
    for (const { path: file } of own) write(file, readFromTree(root, session.start, file));
    const result = await startQuick(root, {
      ...options,
      description: paragraphs(
        `The cause: ${oneLine(cause.claim)}`,
        `Seen while debugging: ${oneLine(cause.saw ?? '')}`,
        firstBad && `Bisect: ${firstBad}`,
      ),
      reproduction: { files, tests: tests.map(({ id }) => id), putBack },
    });
    closeSession(root, session);
    return result;
  } catch (error) {
    putBack();
    throw error;
  }
}
