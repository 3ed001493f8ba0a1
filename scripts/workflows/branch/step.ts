// What push, merge and tag have in common.
import { joinWords } from '../../shared/command-line.js';
import type { Result } from '../../shared/command.js';
import { propose, whenConfirmed } from '../../agents/confirm.js';
import { Refusal } from '../../shared/errors.js';
import { currentBranch, headCommit } from '../../git/git.js';
import { requireCommitted } from '../../git/work-tree.js';
import { describeLeftOut } from './left-out.js';
import { checkRunFor } from './run-checks.js';

export interface Step {
  word: 'push' | 'merge' | 'tag';
  positionals?: string[];
  options: { confirm?: boolean };
  /** What the user's consent covers. */
  subject: object;
  preview: (string | false | undefined)[];
  /** Returns what to tell the user. */
  run(): string | Promise<string>;
}

export async function previewOrRun(root: string, { word, positionals = [], options, subject, preview, run }: Step): Promise<Result> {
  const { confirm, ...chosen } = options;
  const flags = Object.entries(chosen).flatMap(([name, value]) =>
    name === 'json' ? [] : [`--${name}`, ...(typeof value === 'string' ? [value] : [])],
  );
  const proposal = { word, command: joinWords(['ring', 'branch', word, ...positionals, ...flags]), subject };
  const text = confirm ? await whenConfirmed(root, proposal, run) : [...preview, propose(root, proposal)].filter(Boolean).join('\n');
  return { text, json: { ...subject, done: confirm === true, message: text } };
}

export function committedBranch(root: string): { branch: string; head: string } {
  requireCommitted(root, { untracked: 'allow' });
  const [branch, head] = [currentBranch(root), headCommit(root)];
  if (head === undefined) throw new Refusal('This repository has no commit yet.');
  if (branch === undefined) throw new Refusal('HEAD is detached. Switch to the branch first.');
  return { branch, head };
}

/** The lines about local checks. A project with nothing to run can be waived, a failed run cannot. */
export function requireChecked(root: string, commit: string, waived: boolean): string {
  const run = checkRunFor(root, commit);
  if (run?.passed) {
    const leftOut = describeLeftOut(run.replaced ?? [], run.failed_earlier);
    const passed = `Checks passed on this content: ${run.results.map(({ command }) => command).join(', ')}`;
    return [
      passed,
      ...(leftOut.length > 0 ? ["These were given with --command, and replaced the project's own checks.", ...leftOut] : []),
    ].join('\n');
  }
  if (run)
    throw new Refusal(
      'The checks failed on this content. Fix the cause, then run `ring branch check`. If the base fails in the same way, ask the user whether to narrow the checks with --command.',
    );
  if (waived) return 'Checks: NOT RUN on this content.';
  throw new Refusal(
    'No checks have run on the content of this commit. Run `ring branch check`. If the user says to skip them, add --unchecked.',
  );
}
