// Generated from scripts/git/forge/github-checks.ts by `npm run compile`. Do not edit.
import { GitHubError, restList } from "./gh.js";
export async function githubChecks(github, sha) {
  const [checkRuns, statuses, workflowRuns] = await Promise.all([
    restList(github, `commits/${sha}/check-runs`, "check_runs"),
    restList(github, `commits/${sha}/status`, "statuses"),
    restList(github, `actions/runs?head_sha=${sha}`, "workflow_runs").catch(noneWithoutActions)
  ]);
  const ownRuns = workflowRuns.filter((run) => run.head_sha === sha);
  const isSuperseded = (run) => ownRuns.some(
    (other) => other.workflow_id === run.workflow_id && other.event === run.event && other.id > run.id && stateOf(other) !== "skipped"
  );
  const oldSuites = new Set(ownRuns.filter(isSuperseded).map((run) => run.check_suite_id));
  const jobs = checkRuns.filter((run) => run.head_sha === sha && !oldSuites.has(run.check_suite?.id ?? 0));
  const unspoken = ownRuns.filter(
    (run) => !isSuperseded(run) && ["pending", "failed"].includes(stateOf(run)) && !jobs.some((job) => job.check_suite?.id === run.check_suite_id && stateOf(job) === stateOf(run))
  );
  return [
    ...jobs.map((run) => ({
      ...describe(run),
      detail: [run.output.title, run.output.summary].filter(Boolean).join("\n") || `Conclusion: ${run.conclusion ?? "none yet"}`,
      annotatedRun: run.output.annotations_count > 0 ? run.id : void 0
    })),
    ...unspoken.map((run) => ({ ...describe(run), detail: run.conclusion ?? run.status })),
    ...statuses.map(({ context, state, description, target_url }) => ({
      name: context,
      state: state === "success" ? "passed" : state === "pending" ? "pending" : "failed",
      url: target_url ?? void 0,
      detail: description ?? void 0
    }))
  ];
}
function describe(run) {
  return { name: run.name ?? `run ${run.id}`, state: stateOf(run), url: run.html_url ?? void 0 };
}
function stateOf({ status, conclusion }) {
  if (status !== "completed") return "pending";
  if (conclusion === "success") return "passed";
  return conclusion === "skipped" || conclusion === "neutral" ? "skipped" : "failed";
}
function noneWithoutActions(error) {
  if (error instanceof GitHubError && error.status === 404) return [];
  throw error;
}
