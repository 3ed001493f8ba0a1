import { UsageError, action, type Group } from '../../shared/command.js';
import { fetchesStandards } from '../../standards/fetches-standards.js';
import { TENANCY_MODELS } from './tenancy-models.js';

const start = action({
  summary: 'Divide the sections of the standards that apply, and hand out the briefs of the explorers',
  usage: '[DIR] [--name NAME] [--section ID]... [--frontend | --tenancy database|schema|rows] [--fresh]',
  options: {
    name: { type: 'string' },
    section: { type: 'string', multiple: true },
    frontend: { type: 'boolean' },
    tenancy: { type: 'string' },
    fresh: { type: 'boolean' },
  },
  positionals: [0, 1],
  preApproved: ({ cwd }) => !fetchesStandards(cwd),
  async run({ positionals: [dir], options: { name, section = [], tenancy, frontend, fresh }, cwd }) {
    if (frontend && tenancy) throw new UsageError('Give --frontend or --tenancy, not both.');
    const model = TENANCY_MODELS.find((known) => known === tenancy);
    if (tenancy !== undefined && !model) throw new UsageError(`--tenancy takes ${TENANCY_MODELS.join(', ')}; not "${tenancy}".`);
    return (await import('./start.js')).startRefactor(cwd, dir, { name, only: section, fresh, frontend, tenancy: model });
  },
});

const next = action({
  summary: 'Collect the answers, and hand out more briefs or write the report and the task file',
  preApproved: true,
  run: async ({ cwd }) => (await import('./progress.js')).resume(cwd, {}),
});

const report = action({
  summary: 'Write the report and the task file now, with unanswered sections marked as not checked',
  preApproved: true,
  run: async ({ cwd }) => (await import('./progress.js')).resume(cwd, { finish: true }),
});

export const command: Group = { summary: 'Audit a codebase against the standards that apply to it', subcommands: { start, next, report } };
