// `npm start`: lints this checkout, then replays a cycle in the pinned Claude Code with a scripted model.
import { installRing } from '../tests/support/claude.js';
import { REPO_ROOT, git, ring, withScratch } from '../tests/support/project.js';
import { CYCLE_PERMISSIONS, EXAMPLE_TASKS, replayOf } from '../tests/support/replay.js';

function show(command: string, output: string): void {
  const agents = [...output.matchAll(/^\{"subagent_type":"([^"]+)"/gm)].map(([, agent]) => agent);
  const lines = output
    .trim()
    .split('\n')
    .filter((line) => !/^(\{"subagent_type"|Call Agent|Then\b|Show the user|Exit code)/.test(line));
  console.log([`\n$ ${command}`, ...lines, ...(agents.length > 0 ? [`→ ${agents.join(', ')}`] : [])].join('\n  '));
}

async function replay(): Promise<void> {
  const lint = await ring(REPO_ROOT, ['lint', '.']);
  show('ring lint .', lint.output);
  if (lint.code !== 0) throw new Error('The checkout does not lint clean.');

  console.log('\nInstalling Ring into a scratch Claude Code, and replaying examples/typescript-service.');
  console.log('The model and the user are scripted. The client, hooks, test runs and gates are real.');
  const client = await installRing();
  const { root, script } = replayOf('typescript-service', show);
  const options = { allow: CYCLE_PERMISSIONS };
  const { sessionId } = await client.converse(
    root,
    `/ring:dev-cycle ${EXAMPLE_TASKS}`,
    script(`ring cycle start ${EXAMPLE_TASKS} --add-missing`),
    options,
  );
  console.log('\nUser: approve');
  await client.converse(root, 'approve', script('ring cycle approve'), { ...options, resume: sessionId });
  if ((await ring(root, ['cycle', 'status', '--json'])).json.status !== 'completed') throw new Error('The cycle did not complete.');
  show('git log -1 --stat', git(root, 'log', '-1', '--stat', '--format=%h %s'));
}

await withScratch(replay);
console.log(`
To install Ring, type in Claude Code:

  /plugin marketplace add ${REPO_ROOT}
  /plugin install ring-default@ring
  /plugin install ring-dev-team@ring
  /plugin install ring-pm-team@ring`);
