import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkPlan } from '../../../scripts/workflows/plan/check.js';
import { findFolder } from '../../../scripts/workflows/plan/choose.js';
import { taskGraph } from '../../../scripts/workflows/plan/report.js';
import { ring, scratchDir, type Files } from '../../support/project.js';
import { DIR, PRD, TASKS, TRD } from './fixtures.js';

const inFolder = (files: Files) => scratchDir(Object.fromEntries(Object.entries(files).map(([name, text]) => [`${DIR}/${name}`, text])));
const check = (files: Files) => checkPlan(findFolder(inFolder(files), 'csv-export'));
const findings = (files: Files) =>
  check({ 'prd.md': PRD, 'trd.md': TRD, 'tasks.md': TASKS, ...files }).findings.map(
    ({ rule, file, line }) => `${rule} ${file.slice(DIR.length + 1)}:${line}`,
  );

test('a sound plan prints its trace and its order', async () => {
  const { code, stdout } = await ring(inFolder({ 'prd.md': PRD, 'tasks.md': TASKS }), ['plan', 'check']);
  expect(code).toBe(0);
  expect(stdout).toContain('| FR-002 | If a field holds a comma, it is quoted. | T-002 | 1 |');
  expect(stdout).toContain('```mermaid\nflowchart TD\n  t1["T-001 Write rows"]\n  t2["T-002 Quote fields"]\n  t1 --> t2\n```');
});

test('findings exit 1, and a folder with no plan exits 2', async () => {
  const dir = inFolder({ 'prd.md': PRD });
  const { code, json } = await ring(dir, ['plan', 'check', `${DIR}/prd.md`, '--json']);
  expect([code, json.ok, json.findings[0].rule]).toEqual([1, false, 'missing-document']);
  expect(await ring(dir, ['plan', 'check', 'docs'])).toMatchObject({ code: 2, stderr: expect.stringContaining('is not a plan') });
  expect(await ring(dir, ['plan', 'check', 'csv-exprot'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean csv-export?'),
  });
});

test.each<[string, Files, string[]]>([
  ['nothing', {}, []],
  [
    'a requirement with no id',
    { 'prd.md': PRD.replace('quoted.\n', 'quoted.\n- S3 uploads are retried.\n') },
    ['requirement-without-id prd.md:11'],
  ],
  ['an id used twice', { 'prd.md': PRD.replace('quoted.\n', 'quoted.\n- FR-1: Again.\n') }, ['duplicate-requirement prd.md:11']],
  [
    'a requirement with no task',
    { 'prd.md': PRD.replace('quoted.\n', 'quoted.\n- NFR-001: Under 1 s.\n') },
    ['requirement-without-task prd.md:11'],
  ],
  ['no requirements', { 'prd.md': '# PRD\n\nExport orders.\n' }, ['no-requirements prd.md:1']],
  ['a task with no requirement', { 'tasks.md': `${TASKS}\n## Task: T-003 - Tidy\n- [ ] Tidy\n` }, ['task-without-requirement tasks.md:16']],
  [
    'a task with no criteria',
    { 'tasks.md': TASKS.replace('- [ ] Two orders give two rows (FR-001)', '') },
    ['task-without-criteria tasks.md:10'],
  ],
  [
    'an unknown id in a criterion',
    { 'tasks.md': TASKS.replace('rows (FR-001)', 'rows in UTF-8 (FR-007)') },
    ['unknown-requirement tasks.md:10'],
  ],
  [
    'a task for what is out of scope',
    { 'tasks.md': TASKS.replace(':** FR-001', ':** FR-001, FR-009') },
    ['unknown-requirement tasks.md:10'],
  ],
  ['an unknown id in the design', { 'trd.md': `${TRD}\nFR-003 needs a queue.\n` }, ['unknown-requirement trd.md:5']],
  ['an unknown dependency', { 'tasks.md': TASKS.replace('on:** T-001', 'on:** T-009') }, ['task-file tasks.md:3']],
  [
    'a loop, and what else is wrong',
    { 'tasks.md': TASKS.replace(':** FR-001', ':** FR-001, FR-004\n- **Depends on:** T-002') },
    ['task-file tasks.md:3', 'unknown-requirement tasks.md:10'],
  ],
  ['a fence that hides the rest', { 'trd.md': `${TRD}\`\`\`\nTBD\n` }, ['unreadable trd.md:4']],
  ['a subtask of no task', { 'subtasks/T-009/ST-009-01.md': '# Lost\n- [ ] x\n' }, ['orphan-subtask subtasks/T-009/ST-009-01.md:1']],
  [
    'an early subtask with no criteria',
    { 'subtasks/T-001/ST-001-01.md': '# One\n', 'subtasks/T-001/ST-001-02.md': '# Two\n' },
    ['task-without-criteria subtasks/T-001/ST-001-01.md:1'],
  ],
  [
    'a requirement that the subtasks drop',
    {
      'tasks.md': TASKS.replace(':** FR-001', ':** FR-001, FR-002'),
      'subtasks/T-001/ST-001-01.md': '# One\nRequirements: FR-001\n- [ ] x\n',
    },
    ['not-carried tasks.md:10'],
  ],
])('finds %s', (_, files, expected) => {
  expect(findings(files)).toEqual(expected);
});

test.each([
  'Limit: TBD',
  'TODO: ask',
  '{{the limit}}',
  '[NEEDS CLARIFICATION: who?]',
  'Owner: ???',
  'To be decided.',
  '<insert name>',
  '- ...',
  '- [ ]',
])('"%s" is a placeholder', (text) => expect(findings({ 'trd.md': `${TRD}\n${text}\n` })).toEqual(['placeholder trd.md:5']));

test.each([
  'A TODO list app',
  'Todo o histórico',
  '`{{name}}` and `// TODO`',
  '<!-- TODO -->',
  '```\nTBD\n```',
  '[your account](x.md)',
  'Mask as XXX-XX-1234',
  'List<Order>',
])('"%s" is not', (text) => expect(findings({ 'trd.md': `${TRD}\n${text}\n` })).toEqual([]));

describe('plans written by hand', () => {
  test.each([
    [
      'a table',
      '## 3. Functional Requirements\n\n| ID | Requirement | Priority |\n|---|---|---|\n| FR-001 | Rows | Must |\n| `FR-002` | Quotes | Must |\n',
    ],
    [
      'headings',
      '## Requirements\n\n### FR-001 Rows\n\n- one per order\n- AC-1: in order\n\n### FR-002\n\nQuotes\n\n**Acceptance criteria**\n- a comma\n',
    ],
    ['paragraphs', 'FR-001: Rows\n\nFR-002 — Quotes\n'],
    ['a numbered list with detail', 'Requirements\n------------\n\n1. [FR-001] Rows\n   - one per order\n2. (FR-002) Quotes\n'],
    [
      'a list that later headings discuss',
      '## Requirements\n- FR-001: Rows\n\n**Coverage**\n- FR-002: Quotes\n\n### FR-001 in detail\n- sorted\n',
    ],
    ['groups', '**Requirements:**\n\n- Output\n  - fr-1 Rows\n  - FR‑02: Quotes\n'],
    ['ids at the end', '## Requisitos\n\n* Rows (FR-001)\n* Quotes [FR-002]\n* ~~FR-003: Excel~~\n'],
    [
      'stories, entities and a trace table beside them',
      '# Product Requirements\n- Status: draft\n## User stories\n- US-1: As a user\n## Requirements\n- FR-001: Rows\n- FR-002: Quotes\n' +
        '### Key Entities\n- Order\n## Requirements traceability\n| Id | Task |\n|--|--|\n| FR-001 | T-001 |\n',
    ],
  ])('requirements as %s', (_, text) => {
    const { findings, trace } = check({ '01-PRD.md': text, 'Tasks.md': TASKS });
    expect(findings).toEqual([]);
    expect(trace.map(({ text, tasks }) => `${text} ${tasks}`)).toEqual(['Rows T-001', 'Quotes T-002']);
  });

  test('user stories stand in where there are no requirements, and tasks may be JSON', () => {
    const tasks = JSON.stringify([{ id: 'A', title: 'Rows', requirements: ['US-1'], acceptance_criteria: ['Two rows'] }]);
    const { findings } = check({ 'spec.md': '## User Stories\n- US-1: Rows\n- US-2: Quotes\n', 'tasks.json': tasks });
    expect(findings.map(({ message }) => message)).toEqual(['US-2 ("Quotes") reaches no task.']);
  });

  test('"Covers:" traces, with a warning that the cycle does not read it', () => {
    const { findings } = check({ 'tasks.md': '# Plan\n## Requirements\n- R1. Rows\n\n## T-1: Write\nCovers: R1\n- [ ] Two rows\n' });
    expect(findings.map(({ rule, severity }) => `${severity} ${rule}`)).toEqual(['warning not-carried']);
  });

  test('numbered requirements and nested ids: a part reaches its whole, and a whole its parts', () => {
    const prd =
      '## Requirements\n### Requirement 1: Rows\n#### Acceptance Criteria\n1. One each\n### REQ-2: Quotes\n**REQ-2.1:** Commas\n\n**REQ-2.2:** Lines\n';
    const unreached = (ids: string) =>
      check({ 'requirements.md': prd, 'tasks.md': `## T-1: All\nRequirements: ${ids}\n- [ ] x\n` }).findings.map(({ message }) => message);
    expect(unreached('1.1, REQ-2')).toEqual([]);
    expect(unreached('1, REQ-2.1')).toEqual(['REQ-2.2 ("Lines") reaches no task.']);
  });

  test('a plan past the limit is refused', () => {
    const prd = Array.from({ length: 501 }, (_, index) => `- FR-${index}: x`).join('\n');
    expect(() => check({ 'prd.md': prd })).toThrow('the limit is 500');
  });

  test('UTF-16 with CRLF reads like UTF-8', () => {
    expect(findings({ 'prd.md': Buffer.from(`\uFEFF${PRD.replaceAll('\n', '\r\n')}`, 'utf16le') })).toEqual([]);
  });
});

test('a title stays one label in the graph', () => {
  const property = fc.property(fc.string({ unit: fc.constantFrom(...'"]<>`#;%\n-a ') }), (title) => {
    const graph = taskGraph([{ id: 'end', title, depends_on: [], acceptance_criteria: [], subtasks: [], file: '', line: 1 }]);
    expect(graph).toMatch(/^flowchart TD\n {2}t1\["[^"<>`%\n]*"\]$/);
  });
  fc.assert(property, { seed: 8 });
});
