import type { CheckState, CiCheck } from './checks.js';
import { GitHubError, restList, type GitHub } from './gh.js';

interface Run {
  id: number;
  name: string | null;
  head_sha: string;
  status: string;
  conclusion: string | null;
  html_url: string | null;
}

interface CheckRun extends Run {
  check_suite: { id: number } | null;
  output: { title: string | null; summary: string | null; annotations_count: number };
}

interface WorkflowRun extends Run {
  workflow_id: number;
  event: string;
  check_suite_id: number;
}

interface Status {
  context: string;
  state: string;
  description: string | null;
  target_url: string | null;
}

/** Check runs, commit statuses and workflow runs: each of the three can hold a result that the others lack. */
export async function githubChecks(github: GitHub, sha: string): Promise<CiCheck[]> {
  const [checkRuns, statuses, workflowRuns] = await Promise.all([
    restList<CheckRun>(github, `commits/${sha}/check-runs`, 'check_runs'),
    restList<Status>(github, `commits/${sha}/status`, 'statuses'),
    restList<WorkflowRun>(github, `actions/runs?head_sha=${sha}`, 'workflow_runs').catch(noneWithoutActions),
  ]);
  // A workflow that was started again for the same commit, as by reopening a pull request, leaves its cancelled jobs behind.
  const ownRuns = workflowRuns.filter((run) => run.head_sha === sha);
  const isSuperseded = (run: WorkflowRun): boolean =>
    ownRuns.some(
      (other) => other.workflow_id === run.workflow_id && other.event === run.event && other.id > run.id && stateOf(other) !== 'skipped',
    );
  const oldSuites = new Set(ownRuns.filter(isSuperseded).map((run) => run.check_suite_id));
  const jobs = checkRuns.filter((run) => run.head_sha === sha && !oldSuites.has(run.check_suite?.id ?? 0));
  // A workflow that is queued, awaits approval or failed to start has no job to speak for it.
  const unspoken = ownRuns.filter(
    (run) =>
      !isSuperseded(run) &&
      ['pending', 'failed'].includes(stateOf(run)) &&
      !jobs.some((job) => job.check_suite?.id === run.check_suite_id && stateOf(job) === stateOf(run)),
  );
  return [
    ...jobs.map((run) => ({
      ...describe(run),
      detail: [run.output.title, run.output.summary].filter(Boolean).join('\n') || `Conclusion: ${run.conclusion ?? 'none yet'}`,
      annotatedRun: run.output.annotations_count > 0 ? run.id : undefined,
    })),
    ...unspoken.map((run) => ({ ...describe(run), detail: run.conclusion ?? run.status })),
    ...statuses.map(({ context, state, description, target_url }): CiCheck => ({
      name: context,
      state: state === 'success' ? 'passed' : state === 'pending' ? 'pending' : 'failed',
      url: target_url ?? undefined,
      detail: description ?? undefined,
    })),
  ];
}

function describe(run: Run): CiCheck {
  return { name: run.name ?? `run ${run.id}`, state: stateOf(run), url: run.html_url ?? undefined };
}

function stateOf({ status, conclusion }: Run): CheckState {
  if (status !== 'completed') return 'pending';
  if (conclusion === 'success') return 'passed';
  return conclusion === 'skipped' || conclusion === 'neutral' ? 'skipped' : 'failed';
}

function noneWithoutActions(error: unknown): WorkflowRun[] {
  if (error instanceof GitHubError && error.status === 404) return [];
  throw error;
}
