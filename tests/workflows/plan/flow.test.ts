import fs from 'node:fs';
import path from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { planWarnings } from '../../../scripts/workflows/plan/api.js';
import { saysApproved } from '../../../scripts/workflows/plan/approval.js';
import { command } from '../../../scripts/workflows/plan/command.js';
import { STEPS } from '../../../scripts/workflows/plan/steps.js';
import { recordAnswer } from '../../../scripts/agents/briefs/record.js';
import { noteUserMessage } from '../../../scripts/agents/user-consent.js';
import { REPO_ROOT, commitAll, git, readFile, scratchDir, scratchRepo, writeFiles } from '../../support/project.js';
import { DIR, PRD, TASKS, TRD } from './fixtures.js';

beforeEach(() => void vi.stubEnv('CLAUDECODE', ''));
afterEach(() => void vi.unstubAllEnvs());

const plan = async (root: string, name: string, ...args: string[]) => command.subcommands[name].run(args, root);
const states = async (root: string) => (await plan(root, 'check')).json.steps.map(({ state }) => state).join(' ');
const DOCUMENTS = { [`${DIR}/research.md`]: '# Research\n', [`${DIR}/prd.md`]: PRD, [`${DIR}/trd.md`]: TRD, [`${DIR}/tasks.md`]: TASKS };

/** Waits first, since a reply counts only when its time is later than the question's. */
async function says(root: string, text: string) {
  await new Promise((resolve) => setTimeout(resolve, 3));
  noteUserMessage(root, 'one', text);
}

async function approvedPlan() {
  const root = scratchRepo(DOCUMENTS);
  await plan(root, 'start', 'CSV export');
  for (let step = 0; step < 4; step++) await plan(root, 'approve');
  return root;
}

test('research: three briefs, asked again only where unanswered, and sources looked up', async () => {
  const root = scratchRepo({ 'src/orders.js': 'one\ntwo\n' });
  const { json } = await plan(root, 'start', 'csv-export', '--idea', 'Export orders\n```\n## Not a heading');
  expect(json.dispatches.map(({ subagent_type }) => subagent_type)).toEqual([
    'ring:repo-researcher',
    'ring:docs-researcher',
    'ring:docs-researcher',
  ]);
  const ids = json.dispatches.map(({ prompt }) => prompt.split(' ')[1]);
  expect(readFile(root, `.ring/briefs/${ids[0]}.md`)).toContain('````\nExport orders\n```\n## Not a heading\n````');
  const findings = ['src/orders.js:2', 'src/orders.js:3', 'src/gone.js:1', 'memory'].map((source) => ({
    fact: '<b>Uses</b> `a<b>`\n# x',
    source,
  }));
  recordAnswer(root, ids[0], JSON.stringify({ findings, questions: ['Who may export?'] }), { relayed: false });
  recordAnswer(root, ids[1], 'No JSON here', { relayed: false });
  const again = await plan(root, 'next');
  expect(again.json.dispatches).toEqual(json.dispatches.slice(1));
  expect(again.text).toContain('malformed');

  const written = await plan(root, 'next', '--skip-unanswered');
  expect(written.json).toMatchObject({ step: 'research', action: 'write', instructions: expect.stringContaining('write its Conclusions') });
  expect(written.text).not.toContain('error');
  await expect(plan(root, 'approve')).rejects.toThrow('is a placeholder');
  const research = readFile(root, `${DIR}/research.md`);
  expect(research).toContain('- \\<b>Uses\\</b> `a<b>` # x (`src/orders.js:2`)');
  expect(research.match(/unverified[^*]*/g)).toEqual(['unverified: no such line', 'unverified: no such file', 'unverified']);
  expect(research).toMatch(/## Prior art\n\nNot researched[^]*- Who may export\?/);
});

test('the full track goes through all nine steps, and a step that does not apply is one line', async () => {
  const root = scratchRepo({ [`${DIR}/research.md`]: '# Research\n' });
  const texts = { prd: PRD, 'feature-map': TRD, trd: TRD, tasks: TASKS };
  await plan(root, 'start', 'csv-export', '--track', 'full');
  for (const step of STEPS.slice(1)) {
    const { json } = await plan(root, 'approve');
    expect(json).toMatchObject({ step, action: 'write' });
    const template = /Template: (\S+\.md)/.exec(json.instructions)[1];
    const file = step === 'subtasks' ? `${json.file}T-001/ST-001-01.md` : json.file;
    writeFiles(root, { [file]: readFile(REPO_ROOT, `pm-team/templates/${template}`) });
    await expect(plan(root, 'approve')).rejects.toThrow('is a placeholder');
    fs.rmSync(path.join(root, file));
    writeFiles(root, { [step === 'subtasks' ? `${json.file}README.md` : file]: texts[step] ?? 'Not applicable: a pure function.\n' });
  }
  expect((await plan(root, 'approve')).text).toContain(`/ring:dev-cycle ${DIR}/tasks.md`);
  expect((await plan(root, 'check')).json).toMatchObject({ ok: true, findings: [], order: ['T-001', 'T-002'] });
});

test('a one-line change is one task and no other document', async () => {
  const root = scratchRepo();
  expect((await plan(root, 'start', 'csv-export', '--track', 'single')).text).toMatch(/step 1 of 1: tasks[^]*needs no more/);
  writeFiles(root, { [`${DIR}/tasks.md`]: PRD + TASKS });
  expect((await plan(root, 'next')).json.findings.map(({ rule }) => rule)).toEqual(['too-many-tasks']);
  writeFiles(root, {
    [`${DIR}/tasks.md`]: readFile(REPO_ROOT, 'pm-team/templates/single-task.md')
      .replace('{{type}}', 'fix')
      .replace(/\{\{|\}\}/g, ''),
  });
  expect((await plan(root, 'approve')).json.action).toBe('done');
  expect(fs.readdirSync(path.join(root, DIR)).sort()).toEqual(['plan.json', 'tasks.md']);
});

test('an edit after approval makes the later documents stale until each is approved again', async () => {
  const root = await approvedPlan();
  writeFiles(root, { [`${DIR}/prd.md`]: PRD.replace('a comma', 'a comma or a quote') });
  expect(await states(root)).toBe('approved edited stale stale');
  expect((await plan(root, 'check')).exitCode).toBe(1);
  expect(planWarnings(root, `${DIR}/tasks.md`)).toEqual([expect.stringContaining('prd: edited, trd: stale, tasks: stale')]);
  expect((await plan(root, 'approve')).text).toContain(`prd.md changed since ${DIR}/trd.md was approved`);
  expect(await states(root)).toBe('approved approved stale stale');
  await plan(root, 'approve');
  await plan(root, 'approve');
  expect((await plan(root, 'check')).exitCode).toBe(0);
  expect(planWarnings(root, `${DIR}/tasks.md`)).toEqual([]);
  await expect(plan(root, 'approve')).rejects.toThrow('approved already');
});

test("approvals hold in a teammate's clone, with other line ends and ticked boxes", async () => {
  const root = await approvedPlan();
  commitAll(root);
  const clone = scratchDir();
  git(clone, 'clone', '-q', '-c', 'core.autocrlf=true', root, '.');
  writeFiles(clone, { [`${DIR}/tasks.md`]: readFile(clone, `${DIR}/tasks.md`).replace('[ ]', '[x]') });
  expect(readFile(clone, `${DIR}/prd.md`)).toContain('\r\n');
  expect(await states(clone)).toBe('approved approved approved approved');
});

test('a plan that grows keeps its documents and approvals', async () => {
  const root = await approvedPlan();
  const { text, json } = await plan(root, 'start', 'csv-export', '--track', 'full');
  expect([text.split('\n')[0], json.step]).toEqual([expect.stringContaining('from the feature track to full'), 'feature-map']);
  writeFiles(root, { [`${DIR}/feature-map.md`]: TRD });
  expect(await states(root)).toBe('approved approved draft stale missing missing missing stale missing');
});

test('in a conversation, only a yes sent after the last edit approves, and it approves one document', async () => {
  vi.stubEnv('CLAUDECODE', '1').stubEnv('CLAUDE_CODE_SESSION_ID', 'one');
  const root = scratchRepo(DOCUMENTS);
  await plan(root, 'start', 'csv-export');
  await expect(plan(root, 'approve')).rejects.toThrow('have not written');
  await says(root, 'yes, but mention the limit');
  await expect(plan(root, 'approve')).rejects.toThrow('did not state it clearly');
  await says(root, 'approve');
  writeFiles(root, { [`${DIR}/research.md`]: '# Research\n\nSlipped in.\n' });
  await expect(plan(root, 'approve')).rejects.toThrow('have not written');
  await says(root, 'approve');
  await plan(root, 'next');
  await plan(root, 'approve');
  await expect(plan(root, 'approve')).rejects.toThrow('have not written');
  expect(await states(root)).toBe('approved draft draft draft');
});

test('one reply approves the documents that were shown together, as they were shown, and no more', async () => {
  const root = await approvedPlan();
  vi.stubEnv('CLAUDECODE', '1').stubEnv('CLAUDE_CODE_SESSION_ID', 'one');
  const all = (name: string) => plan(root, name, '--through', 'tasks');
  writeFiles(root, { [`${DIR}/prd.md`]: PRD.replace('a comma', 'a comma or a quote') });
  expect((await plan(root, 'next')).text).toContain('`ring plan next csv-export --through tasks`');
  await says(root, 'approve');
  await expect(all('approve')).rejects.toThrow('have not written');

  writeFiles(root, { [`${DIR}/trd.md`]: `${TRD}\nQuotes are doubled.\n` });
  const { json, text } = await all('next');
  expect(json.files).toEqual(['prd', 'trd', 'tasks'].map((step) => `${DIR}/${step}.md`));
  expect(text.match(/\w+\.md(?= was approved. Update it to match)/g)).toEqual(['tasks.md']);
  await says(root, 'approve');
  writeFiles(root, { [`${DIR}/tasks.md`]: `${TASKS}\nTBD\n` });
  await expect(all('approve')).rejects.toThrow('is a placeholder');
  writeFiles(root, { [`${DIR}/tasks.md`]: `${TASKS}\nSlipped in.\n` });
  await expect(all('approve')).rejects.toThrow('have not written');
  expect(await states(root)).toBe('approved edited edited edited');
  await says(root, 'approve');
  expect((await all('approve')).json.action).toBe('done');
  await expect(plan(root, 'next', '--through', 'subtasks')).rejects.toThrow('has no step subtasks');
});

test('steps that do not apply ride with the next one, and an API design answers for each requirement', async () => {
  const root = scratchRepo({ ...DOCUMENTS, [`${DIR}/feature-map.md`]: TRD, [`${DIR}/api-design.md`]: '# API\n\nServes FR-001.\n' });
  await plan(root, 'start', 'csv-export', '--track', 'full');
  expect((await plan(root, 'approve', '--through', 'trd')).text).toContain('api-design.md:1: warning: Does not mention FR-002.');
  writeFiles(root, { [`${DIR}/api-design.md`]: 'Not applicable: internal.\n' });
  expect((await plan(root, 'next')).json).toMatchObject({ findings: [], instructions: expect.stringContaining('--through data-model') });
  expect((await plan(root, 'next', '--through', 'tasks')).json).toMatchObject({ step: 'data-model', action: 'write' });
  await expect(plan(root, 'approve', '--through', 'tasks')).rejects.toThrow('data-model.md is not written yet');
  for (const file of ['data-model.md', 'dependency-map.md', 'subtasks/README.md'])
    writeFiles(root, { [`${DIR}/${file}`]: 'Not applicable: none.\n' });
  expect((await plan(root, 'approve', '--through', 'subtasks')).json.action).toBe('done');
});

test('what counts as a yes', () => {
  const yes = ['approve', 'Approved.', 'LGTM 👍', 'yes, no changes', 'Sim, aprovado', 'Admins only, not guests. Approve.'];
  const no = [
    'no',
    "don't approve",
    'not ok',
    'ok but add a limit',
    'is this ok?',
    'não aprovo',
    'disapprove',
    '/ring:pre-dev-feature approve invoices',
    'thanks',
  ];
  expect([...yes, ...no].filter(saysApproved)).toEqual(yes);
});

test('names, several plans and damaged records', async () => {
  const root = await approvedPlan();
  expect((await plan(root, 'start', '../Exportação/Já', '--track', 'single')).json.plan).toBe('docs/pre-dev/exportacao-ja');
  expect((await plan(root, 'next')).json.plan).toBe('docs/pre-dev/exportacao-ja');
  expect((await plan(root, 'next', 'Exportação já')).json.plan).toBe('docs/pre-dev/exportacao-ja');
  await plan(root, 'start', 'third', '--track', 'single');
  await expect(plan(root, 'next')).rejects.toThrow('Name the plan: exportacao-ja, third.');
  expect((await plan(root, 'list')).json.plans.map(({ status }) => status)).toEqual([
    'approved',
    'at tasks (missing)',
    'at tasks (missing)',
  ]);
  await expect(plan(root, 'start', '..')).rejects.toThrow('cannot be a folder name');
  writeFiles(root, { [`${DIR}/plan.json`]: '{"format_version": 2}' });
  await expect(plan(root, 'start', 'csv-export')).rejects.toThrow('Update Ring');
  expect((await plan(root, 'list')).text).toMatch(/csv-export: unreadable.*Update Ring[^]*third/);
});
