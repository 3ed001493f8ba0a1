import { action, type Group } from '../../shared/command.js';
import { TASK_TYPES } from '../../project/tasks/task.js';
import { change, sharedActions } from './actions.js';
import { COMMIT_TIMINGS, MODES } from './state.js';

const WAIVER = { waive: { type: 'string', multiple: true }, reason: { type: 'string' } } as const;

const SET_UP = { 'set-up-tests': { type: 'boolean' } } as const;

const start = action({
  summary: 'Begin a cycle from a task file or plan folder. With only --prompt, have the tasks drafted first',
  usage: `[FILE] [--mode ${MODES.join('|')}] [--commit ${COMMIT_TIMINGS.join('|')}] [--prompt TEXT] [--from ID] [--to ID] [--add-missing] [--set-up-tests] [--waive WHAT --reason TEXT]`,
  options: {
    mode: { type: 'string', choices: MODES },
    commit: { type: 'string', choices: COMMIT_TIMINGS },
    prompt: { type: 'string' },
    from: { type: 'string' },
    to: { type: 'string' },
    'add-missing': { type: 'boolean' },
    ...SET_UP,
    ...WAIVER,
  },
  positionals: [0, 1],
  // With no task file it only drafts, and runs nothing.
  preApproved: ({ positionals }) => positionals.length === 0,
  run: async ({ cwd, options, positionals: [target] }) =>
    (await import('./start.js')).startCycle(cwd, {
      ...options,
      target,
      addMissing: options['add-missing'],
      setUpTests: options['set-up-tests'],
    }),
});

const quick = action({
  summary: 'Begin a cycle for one small change, with no task file and no project rules',
  usage: `--prompt TEXT [--title TEXT] [--type ${TASK_TYPES.join('|')}] [--set-up-tests] [--waive coverage|browser --reason TEXT]`,
  options: { prompt: { type: 'string' }, title: { type: 'string' }, type: { type: 'string', choices: TASK_TYPES }, ...SET_UP, ...WAIVER },
  run: async ({ cwd, options }) => (await import('./quick.js')).startQuick(cwd, { ...options, setUpTests: options['set-up-tests'] }),
});

const waive = action({
  summary: "Record the user's waiver of gate 1, gate 2, the browser checks or the coverage measure, for the rest of the cycle",
  usage: 'containers|tracing|coverage|browser… --reason TEXT',
  options: { reason: { type: 'string' } },
  positionals: [1, 4],
  preApproved: true,
  run: ({ cwd, options, positionals }) =>
    change(cwd, 'cycle', (controls, root, cycle) => controls.waive(root, cycle, positionals, options.reason)),
});

const leaveOut = action({
  summary: "Keep the user's own edits to these files out of the gates and commits",
  usage: 'FILE…',
  positionals: [1, 200],
  preApproved: true,
  run: ({ cwd, positionals }) => change(cwd, 'cycle', (controls, root, cycle) => controls.leaveOut(root, cycle, cwd, positionals)),
});

const report = action({
  summary: 'Show the evidence of the open or last cycle. --html writes it as one page',
  usage: '[--html] [--output FILE]',
  options: { html: { type: 'boolean' }, output: { type: 'string' } },
  preApproved: ({ options }) => options.output === undefined,
  run: async ({ cwd, options }) => (await import('./report/run.js')).reportCycle(cwd, options),
});

const feedback = action({
  summary: 'Score each task from the recorded facts. --lessons has an agent trace the lost points to their causes',
  usage: '[--lessons]',
  options: { lessons: { type: 'boolean' } },
  preApproved: true,
  run: async ({ cwd, options }) => (await import('./feedback/run.js')).feedbackOnCycle(cwd, options),
});

const restore = action({
  summary: 'Bring back the last state that Ring wrote, where the state file is damaged or gone',
  run: async ({ cwd }) => (await import('./restore.js')).restoreCycle(cwd),
});

export const command: Group = {
  summary: 'Take tasks through six gates to a commit',
  subcommands: { start, quick, ...sharedActions('cycle'), waive, 'leave-out': leaveOut, report, feedback, restore },
};
