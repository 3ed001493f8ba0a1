import { action, type Action, type Group, type Result } from '../../shared/command.js';

type Scans = typeof import('./api.js') & typeof import('./text.js');

function scan(summary: string, run: (scans: Scans, dir: string, exclude: string[]) => Promise<Result>): Action {
  return action({
    summary,
    usage: '[DIR] [--exclude PATTERN]...',
    options: { exclude: { type: 'string', multiple: true } },
    positionals: [0, 1],
    preApproved: true,
    async run({ positionals: [typed], options: { exclude = [] }, cwd }) {
      const scans = { ...(await import('./api.js')), ...(await import('./text.js')) };
      return run(scans, scans.existingFolder(cwd, typed), exclude);
    },
  });
}

export const command: Group = {
  summary: 'Read the facts for an audit from the syntax tree',
  subcommands: {
    goroutines: scan(
      'List the go statements, the library launches and the goleak coverage of each package',
      async (scans, dir, exclude) => {
        const json = await scans.scanGoroutines(dir, { exclude });
        return { json, text: scans.goroutinesText(json) };
      },
    ),
    dependencies: scan(
      "List a service's databases, caches, queues, object stores and upstreams, with their TLS",
      async (scans, dir, exclude) => {
        const json = await scans.scanDependencies(dir, exclude);
        return { json, text: scans.dependenciesText(json) };
      },
    ),
    abstractions: scan('Count implementations and callers; find pass-through wrappers and twin structs', async (scans, dir, exclude) => {
      const json = await scans.scanAbstractions(dir, exclude);
      return { json, text: scans.abstractionsText(json) };
    }),
  },
};
