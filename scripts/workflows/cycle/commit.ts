import fs from 'node:fs';
import path from 'node:path';
import { Refusal } from '../../shared/errors.js';
import { commitOf, git, gitProgram, headCommit } from '../../git/git.js';
import { oneLine, paragraphs, shortList } from '../../shared/markdown.js';
import { runProcess } from '../../shared/process.js';
import { changedFiles, snapshotTree } from '../../git/tree.js';
import { operationInProgress } from '../../git/work-tree.js';
import { commitContent, stage, syncIndex } from './commit-content.js';
import { commitBody, commitSubject } from './commit-message.js';
import type { UnitContext } from './context.js';
import { acceptHookFormatting } from './formatting.js';
import { endsWithCurrentUnit, type Cycle } from './state.js';

export type CommitOutcome =
  | { kind: 'committed'; sha: string | undefined }
  /** After `formatted` the review and the approval stay valid. After `rewritten` all evidence is stale. */
  | { kind: 'formatted' | 'rewritten' | 'failed' | 'entangled'; problem: string };

export function isCommitDue(cycle: Cycle): boolean {
  const ending = endsWithCurrentUnit(cycle);
  return (
    cycle.commit !== 'never' && (ending === 'cycle' || cycle.commit === 'per_subtask' || (cycle.commit === 'per_task' && ending === 'task'))
  );
}

/** Commits exactly the tree that passed the gates, through the project's own hooks. Safe to repeat after a crash. */
export async function commitUnits(context: UnitContext, subject?: string): Promise<CommitOutcome> {
  const { root, cycle, unit, tree } = context;
  const operation = operationInProgress(root);
  if (operation) throw new Refusal(`A ${operation} is in progress. Finish or abort it, then run \`ring cycle check\`.`);
  const head = headCommit(root);
  const trailer = `Ring-Cycle: ${cycle.id} ${unit.id}`;
  const { entries, entangled } = commitContent(
    root,
    { head, base: cycle.commit_base ?? context.base, tree },
    cycle.commit_whole_files === true,
  );
  if (entangled.length > 0) {
    const problem =
      `The unit's change to ${shortList(entangled)} builds on edits that were uncommitted before it began. ` +
      'The user can commit these files themselves, or resume with --whole-files to commit their edits too.';
    return { kind: 'entangled', problem };
  }
  if (entries.size === 0) {
    const isOurs = head !== undefined && git(root, ['log', '-1', '--format=%B']).includes(trailer);
    if (isOurs) syncIndex(root, commitOf(root, 'HEAD^'), head);
    return { kind: 'committed', sha: head };
  }

  const env = { GIT_INDEX_FILE: path.join(fs.mkdtempSync(path.join(context.dir, 'commit-')), 'index') };
  git(root, ['read-tree', head ?? '--empty'], { env });
  stage(root, entries, env);
  const expected = git(root, ['write-tree'], { env });
  const run = await runProcess([gitProgram(), 'commit', '--quiet', '--cleanup=whitespace', '--file=-'], {
    cwd: root,
    env: { ...process.env, ...env },
    input: `${paragraphs(subject ?? commitSubject(root, cycle), commitBody(root, cycle), trailer)}\n`,
    timeoutMs: cycle.settings.timeout_seconds * 1000,
  });
  const sha = headCommit(root);
  const after = snapshotTree(root);
  const rewritten = changedFiles(root, tree, after).map((change) => change.path);
  const made = sha !== undefined && sha !== head;
  if (made && rewritten.length === 0 && git(root, ['rev-parse', `${sha}^{tree}`]) === expected) {
    syncIndex(root, head, sha);
    return { kind: 'committed', sha };
  }
  // Only the branch moves back. The files keep whatever the hook did to them.
  if (made) git(root, ['update-ref', '-m', 'ring: a hook changed the commit', ...(head ? ['HEAD', head, sha] : ['-d', 'HEAD', sha])]);
  if (rewritten.length > 0 && (await acceptHookFormatting(context, after)))
    return { kind: 'formatted', problem: `A commit hook formatted ${shortList(rewritten)}. The review and the approval are still valid.` };
  if (rewritten.length > 0)
    return {
      kind: 'rewritten',
      problem: `A commit hook rewrote ${shortList(rewritten)}, so nothing is committed and the checks run again.`,
    };
  if (made)
    return {
      kind: 'failed',
      problem: 'A commit hook staged content that no gate has seen, so the commit was undone. The user can commit this unit by hand.',
    };
  return {
    kind: 'failed',
    problem: `git commit ${run.outcome === 'timed-out' ? 'hung' : 'failed'}: ${oneLine((run.stdout + run.stderr).slice(-600))}`,
  };
}
