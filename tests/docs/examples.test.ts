// The files that the docs show, saved as written and given to the built `ring`.
import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { expectDone } from '../support/cycle.js';
import { REPO_ROOT, readFile, ring, scratchRepo } from '../support/project.js';
import { example } from './example.js';

const FIRST_TASK = '## Task: T-001 - Write rows\n\n- **Requirements:** FR-001\n\n- [ ] Two orders give two rows (FR-001)\n\n';
const PLUGIN = {
  '.claude-plugin/plugin.json': '{ "name": "kit", "version": "1.0.0", "description": "A kit.", "author": { "name": "Test" } }',
};

test("the cycle's task is read with its fields", async () => {
  const root = scratchRepo({ 'tasks.md': example('task-files', '## Task:') + FIRST_TASK });
  const { tasks, warnings } = expectDone(await ring(root, ['tasks', 'check', 'tasks.md', '--json'])).json;
  expect(tasks).toMatchObject([{ id: 'T-001' }, { id: 'T-002', type: 'feature', depends_on: ['T-001'] }]);
  expect(warnings).toEqual([]);
});

test("the plan's task traces to its requirement", async () => {
  const root = scratchRepo({
    'plan/prd.md': '# Export\n\n## Requirements\n\n- FR-001: One row for each order.\n- FR-002: Commas are quoted.\n',
    'plan/tasks.md': FIRST_TASK + example('planning', '## Task:'),
  });
  expect((await ring(root, ['plan', 'check', 'plan', '--json'])).json).toMatchObject({ ok: true, findings: [] });
});

test.each([
  ['service_type', 'configuration'],
  ['junit_file', 'projects'],
])('the project config with %s gives its test command', async (key, page) => {
  const config = example(page, key);
  const { stdout } = expectDone(await ring(scratchRepo({ '.ring/config.json': config }), ['doctor']));
  expect(stdout).toContain(JSON.parse(config).test_command);
});

test("the project rules and the team's standards reach an engineer", async () => {
  const root = scratchRepo({
    'go.mod': 'module example.com/shop\n',
    'main.go': 'package main\n',
    'docs/PROJECT_RULES.md': example('standards', '- Waive'),
    'docs/engineering/style.md': 'Name things in English.\n',
    '.ring/config.json': example('standards', '"standards"'),
  });
  const block = expectDone(await ring(root, ['standards', 'for', 'backend-engineer-golang'])).stdout;
  expect(block).toMatch(/^- GO-ERR-WRAP .*pkg\/constant/m);
  expect(block).toContain('Name things in English.');
  const { warnings } = expectDone(await ring(root, ['standards', 'list', '--json'])).json;
  expect(warnings).toEqual([expect.stringContaining('was never fetched')]);
});

test('the lint config lowers a rule in one folder, and ignores another', async () => {
  const page = '[Gone](#gone)\n';
  const root = scratchRepo({ ...PLUGIN, 'ring-lint.json': example('linting', '"overrides"'), 'docs/a.md': page, 'vendor/a.md': page });
  const { findings } = expectDone(await ring(root, ['lint', '--all-docs', '--json'])).json;
  expect(findings).toMatchObject([{ file: 'docs/a.md', rule: 'link-anchor', severity: 'warning' }]);
});

test('each declared pool is counted', async () => {
  const root = scratchRepo({
    ...PLUGIN,
    'ring-lint.json': example('linting', '"pools"'),
    'default/reviewers.json': '{ "reviewers": [{ "core": true }, { "core": true }, {}] }',
    'skills/sweep/SKILL.md': '---\ndescription: Use to sweep.\n---\nRun all 5 angles.\n',
    'skills/sweep/angles.md': '# Angles\n\n- Clocks\n- Locks\n',
    'agents/first-judge.md': '---\nname: first-judge\ndescription: Judges.\n---\nAsk all 4 judges.\n\nAsk all 7 reviewers.\n',
  });
  const { findings } = (await ring(root, ['lint', '--json'])).json;
  expect(findings.map(({ message }) => /\d \w+/.exec(message)?.[0])).toEqual(['4 judges', '7 reviewers', '5 angles']);
});

test("the workflow step names the action's inputs", () => {
  const [step] = load(example('linting', 'uses:'));
  const { inputs } = load(readFile(REPO_ROOT, 'action.yml'));
  expect(Object.keys(inputs)).toEqual(expect.arrayContaining(Object.keys(step.with)));
});
