import { SOLO_GATES, sharedActions, startGate, type SoloGate } from '../cycle/api.js';
import { UsageError, action, type Group } from '../../shared/command.js';
import { TASK_TYPES } from '../../project/tasks/task.js';

const text = { type: 'string' } as const;
const isSoloGate = (name: string): name is SoloGate => Object.hasOwn(SOLO_GATES, name);

const start = action({
  summary: 'Run one gate on the uncommitted change, on a branch (--base) or on the whole project (--all)',
  usage: `${Object.keys(SOLO_GATES).join('|')} [--criterion TEXT]… [--title TEXT] [--type TYPE] [--tasks FILE --id ID] [--base REF | --all] [--prompt TEXT]`,
  options: {
    tasks: text,
    id: text,
    title: text,
    base: text,
    prompt: text,
    all: { type: 'boolean' },
    type: { ...text, choices: TASK_TYPES },
    criterion: { ...text, multiple: true },
  },
  positionals: [1, 1],
  run({ cwd, options, positionals: [name = ''] }) {
    if (!isSoloGate(name)) throw new UsageError(`"${name}" is not a gate that runs alone. For a review, use \`ring review start\`.`);
    return startGate(cwd, name, options);
  },
});

export const command: Group = {
  summary: 'Run one gate of the cycle alone, with no commit',
  subcommands: { start, ...sharedActions('gate') },
};
