import { action, type Group } from '../../shared/command.js';

const catalog = action({
  summary: "Check the event map against the code and show its catalog; with --confirm, record the user's agreement",
  usage: '[FILE] [--confirm]',
  options: { confirm: { type: 'boolean' } },
  positionals: [0, 1],
  preApproved: ({ positionals }) => positionals.length === 0,
  run: async ({ positionals: [file], options: { confirm }, cwd }) =>
    (await import('./catalog.js')).showCatalog((await import('./map.js')).readMap(cwd, file), confirm === true),
});

const tasks = action({
  summary: 'Write the task file for a confirmed event map',
  usage: '[FILE]',
  positionals: [0, 1],
  preApproved: ({ positionals }) => positionals.length === 0,
  run: async ({ positionals: [file], cwd }) => (await import('./tasks.js')).writeEventTasks((await import('./map.js')).readMap(cwd, file)),
});

export const command: Group = { summary: 'Plan the business events that a service should emit', subcommands: { catalog, tasks } };
