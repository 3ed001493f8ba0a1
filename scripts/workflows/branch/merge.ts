import type { Result } from '../../shared/command.js';
import { InputError, Refusal } from '../../shared/errors.js';
import { detectForge } from '../../git/forge/remote.js';
import { fetchRefs } from '../../git/forge/transfer.js';
import { contains } from '../../git/work-tree.js';
import { requireBase } from './base.js';
import { requireGreen } from './ci.js';
import { mergeByHand, mergeOnGitHub } from './forge-merge.js';
import { mergeHere } from './local-merge.js';
import type { MergeOptions } from './merge-request.js';
import { mergeStyle } from './merge-style.js';
import { committedBranch, previewOrRun } from './step.js';

export async function mergeBranch(root: string, options: MergeOptions): Promise<Result> {
  const { branch, head } = committedBranch(root);
  const { remote } = requireBase(root, options.base);
  const forge = detectForge(root, remote);
  const isLocal = !('url' in forge);
  if (isLocal && remote) fetchRefs(root, remote);
  const base = requireBase(root, options.base);
  if (branch === base.name || contains(root, base.commit, head))
    throw new Refusal(`There is nothing to merge: ${base.ref} already has every commit of ${branch}.`);
  const merge = { root, branch, head, base, method: options.method ?? mergeStyle(root, base) ?? 'merge' };
  if (options.message !== undefined && (!isLocal || merge.method === 'rebase'))
    throw new InputError(
      '--message names the commit of a squash or merge made in this clone. It does not apply to a merge on a forge, or to a fast-forward.',
    );
  const way =
    forge.kind === 'github'
      ? await mergeOnGitHub(merge, { root, ...forge })
      : isLocal
        ? mergeHere(merge, options)
        : mergeByHand(merge, forge);
  const ci = await requireGreen(root, forge, head, options['no-ci'] === true);
  const subject = { branch, commit: head, base: base.ref, method: merge.method, commit_subject: options.message };
  return previewOrRun(root, { word: 'merge', options, subject, preview: [...way.preview, ci], run: way.run });
}
