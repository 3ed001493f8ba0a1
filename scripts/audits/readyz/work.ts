// What a service still lacks: as a report, as a task, and as the engineer's brief.
import { describeDependency, type DependencyScan } from '../../code/scan/api.js';
import { saveFile } from '../audit-run.js';
import { createBrief, type Brief } from '../../agents/briefs/store.js';
import { bullets, fenced, paragraphs } from '../../shared/markdown.js';
import { placeOf } from '../../shared/place.js';
import type { Task } from '../../project/tasks/task.js';
import { renderTasks } from '../../project/tasks/write.js';
import { newRunId, relativePath, ringDir } from '../../shared/workspace.js';
import { standardsFor } from '../../standards/api.js';
import { answerSchema, describeWord, engineersWord, recordBrief, rootOf } from './answers.js';
import { describeOutcome, type Outcome } from './check.js';

const NEXT_PATH = '/api/admin/health/readyz';
const EXAMPLE =
  '{"status":"healthy","checks":{"redis":{"status":"up","latency_ms":0,"tls":true}},"version":"1.4.0","deployment_mode":"saas"}';

export interface Service {
  dir: string;
  scan: DependencyScan;
  /** What a check of the running service found. */
  outcome?: Outcome;
}

export interface Written {
  report: string;
  tasks?: string;
}

const engineerOf = ({ scan }: Service): string => (scan.stacks.includes('go') ? 'backend-engineer-golang' : 'backend-engineer-typescript');
const isNext = ({ scan }: Service): boolean => scan.stacks.includes('nextjs') && !scan.stacks.includes('go');

export function describeDependencies({ scan: { dependencies } }: Service): string[] {
  return dependencies.length > 0 ? dependencies.map(describeDependency) : ['The scan found no dependency.'];
}

function factsOf(service: Service): string {
  return fenced(
    [
      `Service folder, where these paths start: ${relativePath(rootOf(service.dir), service.dir)}`,
      ...describeDependencies(service),
      ...service.scan.probes.slice(0, 12).map((probe) => `The code names ${probe.path} at ${placeOf(probe)}`),
    ].join('\n'),
  );
}

function criteriaOf(service: Service): string[] {
  if (service.outcome) return service.outcome.violations.map((violation) => `This no longer holds: ${violation}`);
  const route = isNext(service) ? NEXT_PATH : '/readyz';
  const required = service.scan.dependencies.filter(({ kind }) => kind !== 'http').map(({ name }) => name);
  return [
    `GET ${route} needs no login, and answers 200 with status "healthy", version, deployment_mode, and status, latency_ms and tls for each check`,
    ...required.map(
      (name) => `A check named for ${name} uses the service's own client, and takes tls from the options that it was opened with`,
    ),
    'With a dependency stopped or hanging it answers 503 within 5 s: checks run concurrently, each under its own time-out (2 s; 1 s for a cache)',
    'A failed check shows a category of error, such as "timeout", and never the text of the error or a connection string',
    'A self-probe runs and logs every check before the service takes traffic, retries until it passes, and never exits the process',
    ...(isNext(service)
      ? []
      : ['GET /health answers 503 until the self-probe has passed once and 200 from then on, and calls no dependency']),
    'With DEPLOYMENT_MODE=saas the service refuses to start if a dependency has no TLS, and names that dependency',
  ];
}

function taskOf(service: Service): Task {
  return {
    id: 'T-001',
    title: service.outcome ? 'Bring the readiness probe up to its contract' : 'Add the readiness probe, the self-probe and the TLS check',
    type: service.outcome ? 'fix' : 'feature',
    agent: engineerOf(service),
    depends_on: [],
    description: paragraphs('A healthy answer looks like this:', fenced(EXAMPLE, 'json'), 'What the code connects to:', factsOf(service)),
    acceptance_criteria: criteriaOf(service),
  };
}

export function hasWork({ outcome }: Service): boolean {
  return !outcome || outcome.violations.length > 0;
}

export function writeWork(cwd: string, service: Service): Written {
  const dir = ringDir(rootOf(service.dir), 'readyz', newRunId());
  const save = (name: string, content: string): string => saveFile(cwd, dir, name, content);
  const running = service.outcome
    ? fenced(describeOutcome(service.outcome).join('\n'))
    : 'Not checked. Start it and run `ring readyz URL --dir DIR`.';
  const word = service.outcome && engineersWord(service.dir);
  const told = word && paragraphs("## The engineer's report", fenced(describeWord(word).join('\n')));
  const report = save(
    'report.md',
    `${paragraphs('# Readiness', '## Dependencies', factsOf(service), '## The running service', running, told)}\n`,
  );
  return hasWork(service) ? { report, tasks: save('tasks.md', renderTasks('Readiness', [taskOf(service)])) } : { report };
}

export function briefEngineer(service: Service, guide: string | undefined): Brief {
  const root = rootOf(service.dir);
  const { title, description, acceptance_criteria } = taskOf(service);
  const agent = engineerOf(service);
  const body = paragraphs(
    `# ${title}`,
    guide && `Read ${guide} first. Adapt the tested implementation that it names to this service's router, logger and configuration.`,
    !service.scan.stacks.includes('go') &&
      'Write in the language and module system that the service uses. Add no TypeScript or build step to one in plain JavaScript.',
    description,
    'The scan reads one file at a time, so confirm it against the start-up code, and add any client that it missed. ' +
      'Check an HTTP upstream only if no request can be served without it: otherwise its outage takes this service out of rotation too. ' +
      'Keep any probe path that a manifest uses today, or update the manifest.',
    '## Done when',
    bullets(acceptance_criteria),
    'Write the tests first, and run them. Do not commit. If something stops you, add `"blocked": "why"` to your answer.',
    standardsFor(root, undefined, agent, []).block,
  );
  const answerExample = {
    summary: 'What you changed, any manifest that still probes an old path, and any TLS that does not verify its peer.',
    start: 'The command, variables and port that start the service locally. No real secret.',
    unchecked: [{ upstream: 'One for each upstream or cache that has no check.', why: 'Why the service can serve without it.' }],
  };
  const brief = createBrief(root, { agent, label: 'Readiness probe', body, answerSchema, answerExample });
  recordBrief(service.dir, brief.id, !service.outcome);
  return brief;
}
