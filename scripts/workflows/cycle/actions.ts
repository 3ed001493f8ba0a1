// The subcommands that `ring cycle` and `ring gate` share. Whatever is more than reading the state loads on demand.
import { action, type Action, type Result } from '../../shared/command.js';
import { shortList } from '../../shared/markdown.js';
import { findProjectRoot } from '../../shared/workspace.js';
import type * as Controls from './controls.js';
import type { Progress } from './machine.js';
import { NONE_STARTED, NO_CYCLE, headline, statusOf } from './overview.js';
import { waiverLines, type Cycle } from './state.js';
import { isOpen, loadCycle, type Scope } from './store.js';

type Change = (controls: typeof Controls, root: string, cycle: Cycle) => Progress | Promise<Progress>;

export async function change(cwd: string, scope: Scope, work: Change, takeOver = false): Promise<Result> {
  const [{ changeCycle }, controls] = await Promise.all([import('./session.js'), import('./controls.js')]);
  return changeCycle(cwd, scope, (root, cycle) => work(controls, root, cycle), { takeOver });
}

function read(cwd: string, scope: Scope, show: (root: string, cycle: Cycle) => Result): Result {
  const root = findProjectRoot(cwd);
  const cycle = root === undefined ? undefined : loadCycle(root, 'current-unit', scope);
  if (root !== undefined && cycle) return show(root, cycle);
  return { text: NONE_STARTED[scope], json: { ...NO_CYCLE, action: 'none' } };
}

function statusText(cycle: Cycle): string {
  const { units_done: done, failed_attempts: failed } = statusOf(cycle);
  const facts = `${String(done)} of ${cycle.units.length} units done; ${cycle.mode}, commit ${cycle.commit}${cycle.source ? `; from ${cycle.source}` : ''}.`;
  const waitsFor =
    cycle.status === 'in_progress' &&
    `Next to act: ${shortList(cycle.pending?.briefs.map(({ agent }) => agent) ?? []) || 'ring, with a check'}.`;
  return [
    headline(cycle),
    waitsFor,
    cycle.pause?.reason,
    isOpen(cycle) && failed !== 0 && `Failed attempts at this gate: ${String(failed)}.`,
    facts,
    ...waiverLines(cycle),
  ]
    .filter(Boolean)
    .join('\n');
}

export function sharedActions(scope: Scope): Record<string, Action> {
  return {
    next: action({
      summary: 'Print the next step',
      preApproved: true,
      async run({ cwd }) {
        const { nextOf } = await import('./next.js');
        return read(cwd, scope, (root, cycle) => {
          const next = nextOf(root, cycle);
          return { text: next.text, json: { ...statusOf(cycle), ...next } };
        });
      },
    }),
    check: action({
      summary: 'Collect the evidence for the current step, and advance or refuse. --no-run only collects the reviews',
      usage: '[--message SUBJECT | --no-run]',
      options: { message: { type: 'string' }, 'no-run': { type: 'boolean' } },
      preApproved: ({ options }) => options['no-run'] === true,
      run: ({ cwd, options }) =>
        change(cwd, scope, (controls, root, cycle) =>
          options['no-run'] ? controls.takeReviews(root, cycle) : controls.check(root, cycle, options.message),
        ),
    }),
    status: action({
      summary: 'Say where things stand',
      preApproved: true,
      run: ({ cwd }) => read(cwd, scope, (_, cycle) => ({ text: statusText(cycle), json: statusOf(cycle) })),
    }),
    approve: action({
      summary: "Record the user's approval, and go on",
      usage: '[--message SUBJECT]',
      options: { message: { type: 'string' } },
      preApproved: async ({ cwd }) => (await import('./runs-no-code.js')).approvalRunsNoCode(cwd, scope),
      run: ({ cwd, options }) => change(cwd, scope, (controls, root, cycle) => controls.approve(root, cycle, options.message)),
    }),
    reject: action({
      summary: 'Send the unit back to its engineer',
      usage: '--reason TEXT',
      options: { reason: { type: 'string' } },
      preApproved: true,
      run: ({ cwd, options }) => change(cwd, scope, (controls, root, cycle) => controls.reject(root, cycle, options.reason)),
    }),
    pause: action({
      summary: 'Stop for now, for example to test by hand',
      usage: '[--reason TEXT]',
      options: { reason: { type: 'string' } },
      preApproved: true,
      run: ({ cwd, options }) => change(cwd, scope, (controls, root, cycle) => controls.pause(root, cycle, options.reason)),
    }),
    resume: action({
      summary: 'Go on, also in a new conversation. --reload reads the config and tasks again',
      usage: '[--note TEXT] [--reload] [--whole-files]',
      options: { note: { type: 'string' }, reload: { type: 'boolean' }, 'whole-files': { type: 'boolean' } },
      preApproved: ({ options }) => !options.reload,
      run: ({ cwd, options }) =>
        change(
          cwd,
          scope,
          (controls, root, cycle) => controls.resume(root, cycle, { ...options, wholeFiles: options['whole-files'] }),
          true,
        ),
    }),
    cancel: action({
      summary: 'End it here. Files and commits stay as they are',
      preApproved: scope === 'gate',
      run: ({ cwd }) => change(cwd, scope, (controls, root, cycle) => controls.cancel(root, cycle), true),
    }),
  };
}
