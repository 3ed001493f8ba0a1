import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RingError } from '../../../scripts/shared/errors.js';
import { oneLine } from '../../../scripts/shared/markdown.js';
import { executionOrder } from '../../../scripts/project/tasks/order.js';
import { parseMarkdownTasks } from '../../../scripts/project/tasks/parse-markdown.js';
import { readTasks } from '../../../scripts/project/tasks/read.js';
import { renderTasks } from '../../../scripts/project/tasks/write.js';
import { ring, scratchDir, type Files } from '../../support/project.js';

const CLEAN = `## Task: T-002 - Pay by card
**Depends on:** T-001

- [ ] A declined card keeps the cart

## Task: T-001 - Ação total
Sum the lines.

- [ ] An empty cart is 0
- [ ] Two lines add up
`;
const READ = [
  { id: 'T-001', title: 'Ação total', acceptance_criteria: ['An empty cart is 0', 'Two lines add up'], depends_on: [] },
  { id: 'T-002', title: 'Pay by card', acceptance_criteria: ['A declined card keeps the cart'], depends_on: ['T-001'] },
];

const read = (files: Files, target = Object.keys(files)[0]) => readTasks(target, scratchDir(files)).tasks;

test('ring tasks check prints the tasks in execution order', async () => {
  const { code, json } = await ring(scratchDir({ 'my plan/Tasks.md': CLEAN }), ['tasks', 'check', 'my plan', '--json']);
  expect([code, json.file]).toEqual([0, 'my plan/Tasks.md']);
  expect(json.tasks).toMatchObject(READ);
});

describe('a task file reads the same', () => {
  test.each<[string, string | Buffer]>([
    ['with a BOM and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
    ['with colour codes from a terminal', CLEAN.replace(/^##.*/gm, '\u001b[32m$&\u001b[0m')],
    ['with CR', CLEAN.replaceAll('\n', '\r')],
    ['in UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['in big-endian UTF-16 with no BOM', Buffer.from(CLEAN, 'utf16le').swap16()],
    ['with * bullets, some ticked', CLEAN.replaceAll('- [ ]', '* [x]')],
    ['with other heading case and dash', CLEAN.replaceAll('## Task: ', '### TASK ').replaceAll(' - ', ' – ')],
    ['with bare ids', CLEAN.replace(/Task: (\S+) -/g, '$1:')],
    [
      'with a title and a checklist on top, and notes below',
      `# Plan\n\n- [ ] Read this\n\n${CLEAN}\n## Task overview and notes\n- [ ] Celebrate\n`,
    ],
    [
      'with plain bullets under a criteria heading',
      CLEAN.replace('- [ ] An empty cart is 0\n- [ ]', '### Acceptance Criteria\n\n1. An empty cart\n   is 0\n2.'),
    ],
    [
      'with dependencies as a list',
      CLEAN.replace('**Depends on:** T-001', '**Dependencies:**\n- Requires: t-001 (the total)\n- Blocks: T-009'),
    ],
    [
      'with an example in a fence and a comment',
      `${CLEAN}\n\`\`\`md\n## Task: T-009 - No\n- [ ] No\n\`\`\`\n<!--\n## Task: T-010 - No\n-->\n`,
    ],
    ['as a JSON array', JSON.stringify(READ.toReversed())],
    ['as a JSON object', JSON.stringify({ tasks: READ })],
  ])('%s', (_, content) => {
    expect(read({ tasks: content })).toMatchObject(READ);
  });
});

describe('a bad task file gets its line and cause', () => {
  test.each<[string | Buffer, string]>([
    ['# Notes\n', 't.md:1: no tasks'],
    [`${CLEAN}## Task: t-002 - Again\n`, 't.md:11: duplicate id t-002; it is first used at t.md:1'],
    [CLEAN.replace('Sum the lines.', 'Depends on: T-002'), 't.md:1: dependency loop: T-002 → T-001 → T-002'],
    [CLEAN.replace('** T-001', '** T-01'), 't.md:1: T-002 depends on T-01, which is not a task in this file. Did you mean T-001?'],
    ['\n## Task: Add login\n', 't.md:2: A task heading needs an id and a title'],
    [`${CLEAN}## Tarefa: T-003 - Third\n- [ ] Holds\n`, 't.md:11: this looks like a task and would be skipped'],
    [CLEAN.replace('Sum the lines.', '```'), 't.md:7: this code fence is never closed'],
    [Buffer.from(CLEAN, 'latin1'), 't.md:6: not valid UTF-8'],
    ['[\n{"id": "A", "title": "x"},\n{"id": "B"}]', 't.md:3: task 2: title is missing'],
    ['[{"id": "A",\n"title": "x",}]', 't.md:2: not valid JSON'],
    [Array.from({ length: 2001 }, (_, id) => `## Task: T-${id} - x\n`).join(''), 'the limit is 2000'],
    ['x'.repeat(4 * 1024 * 1024 + 1), 'the limit is 4194304'],
  ])('case %#', (content, message) => {
    expect(() => read({ 't.md': content })).toThrow(message);
  });
});

test('subtask files join their task in the order of their numbers', () => {
  const files = {
    'tasks.md': CLEAN,
    'subtasks/T-001/ST-001-10.md': '# Last\n',
    'subtasks/T-001/ST-001-2-sum.md': '# ST-001-2: Sum\n- [ ] Adds\n',
  };
  expect(read(files, '.')[0].subtasks).toMatchObject([
    { id: 'ST-001-2', title: 'Sum', acceptance_criteria: ['Adds'] },
    { id: 'ST-001-10', title: 'Last' },
  ]);
});

test("an audit's own keys reach the engineer", () => {
  const [task] = read({ 't.json': '[{"id": 1, "title": "x", "severity": "HIGH", "files_affected": ["a.go"], "type": "Refactoring"}]' });
  expect(task).toMatchObject({ id: '1', description: 'severity: HIGH', files: ['a.go'], type: 'refactor' });
});

describe('properties', () => {
  const runs = { seed: 7, numRuns: 300 };
  const piece = fc.constantFrom(
    '## Task: T-9 - x',
    '# Title',
    '### Subtask: ST-1 - y',
    '- [ ] box',
    'Depends on: T-1',
    'Type: fix',
    '```',
    '<!--',
    '-->',
    '---',
    ' ',
    '\n',
    'é',
    '*',
  );
  const text = fc.array(fc.oneof(piece, fc.string({ maxLength: 6 })), { maxLength: 8 }).map((parts) => parts.join(''));

  test('what is written reads back, whatever its text', () => {
    const task = fc.record({
      title: text.map((title) => `a ${title} z`),
      description: text,
      acceptance_criteria: fc.array(
        text.filter((value) => value.trim() !== ''),
        { maxLength: 3 },
      ),
    });
    fc.assert(
      fc.property(fc.array(task, { minLength: 1, maxLength: 3 }), (drafts) => {
        const tasks = drafts.map((draft, index) => ({ ...draft, id: `T-${index}`, depends_on: [] }));
        const back = parseMarkdownTasks(renderTasks('Plan', tasks), 'f');
        expect(
          back.map(({ id, title, acceptance_criteria, depends_on, subtasks, type }) => ({
            id,
            title,
            acceptance_criteria,
            depends_on,
            subtasks,
            type,
          })),
        ).toEqual(
          tasks.map(({ id, title, acceptance_criteria }) => ({
            id,
            title: oneLine(title),
            acceptance_criteria: acceptance_criteria.map((line) => oneLine(line)),
            depends_on: [],
            subtasks: [],
          })),
        );
        back.forEach(({ description }, index) => expect(oneLine(description ?? '')).toContain(oneLine(tasks[index].description)));
      }),
      runs,
    );
  });

  test('any text is read, or refused with a line', () => {
    fc.assert(
      fc.property(text, (source) => {
        try {
          return Array.isArray(executionOrder(parseMarkdownTasks(source, 'f')));
        } catch (error) {
          return error instanceof RingError && /^f:\d+: /.test(error.message);
        }
      }),
      runs,
    );
  });

  test('each task comes once, after all that it depends on', () => {
    fc.assert(
      fc.property(fc.array(fc.array(fc.nat(), { maxLength: 3 }), { minLength: 1, maxLength: 12 }), (edges) => {
        const idOf = (index: number) => `T-${index}`;
        const tasks = edges.map((targets, index) => ({
          id: idOf(index),
          title: 'x',
          file: 'f',
          line: 1,
          subtasks: [],
          acceptance_criteria: [],
          depends_on: index === 0 ? [] : targets.map((target) => idOf(target % index)),
        }));
        const order = executionOrder(tasks.toReversed()).map(({ id }) => id);
        expect(order.toSorted()).toEqual(tasks.map(({ id }) => id).toSorted());
        for (const { id, depends_on } of tasks)
          for (const earlier of depends_on) expect(order.indexOf(earlier)).toBeLessThan(order.indexOf(id));
      }),
      runs,
    );
  });
});
