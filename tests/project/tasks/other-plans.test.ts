import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTasks } from '../../../scripts/project/tasks/read.js';
import { RingError } from '../../../scripts/shared/errors.js';
import { scratchDir, writeFiles, type Files } from '../../support/project.js';

const read = (files: Files) => readTasks(Object.keys(files)[0], scratchDir(files));
const outline = (files: Files) => read(files).tasks.map(({ id, type, acceptance_criteria }) => [id, type, ...acceptance_criteria]);

test('spec-kit: a user story is one task, with the scenarios of spec.md as its criteria', () => {
  const files = {
    'tasks.md': `# Tasks: Parcels
## Phase 1: Setup (Shared Infrastructure)
- [x] T001 Make the folders
- [ ] T002 [P] Configure the linter
## Phase 2: Foundational
- [ ] T003 Price table in src/rates.js (depends on T001, T004)
- [ ] T004 [P] Weigh a parcel
- [ ] T005 Unit tests for weighing
## Phase 3: User Story 1 - Quote a parcel (Priority: P1) 🎯 MVP
### Tests for User Story 1
- [ ] T006 [P] [US1] Contract test in tests/quote.test.js
### Implementation for User Story 1
- [ ] T007 [US1] Quote in src/quote.js
## Phase 4: User Story 2 - Refuse heavy ones (Priority: P2)
**Independent Test**: 31 kg is refused
- [ ] T008 [US2] Limit
## Phase 5: Polish
- [ ] T009 Update the README
- [ ] T010 Run quickstart.md
`,
    'spec.md':
      '### User Story 1 - Quote (Priority: P1)\n**Acceptance Scenarios**:\n\n1. Given 1 kg,\n   then 400\n2. Given 2 kg, then 700\n',
  };
  expect(outline(files)).toEqual([
    ['T002', 'chore'],
    ['T004', undefined],
    ['T003', undefined],
    ['US1', undefined, 'Given 1 kg, then 400', 'Given 2 kg, then 700'],
    ['US2', undefined, '31 kg is refused'],
    ['T009', 'docs'],
  ]);
  const { tasks, warnings } = read(files);
  expect(tasks[1].description).toContain('T005 Unit tests for weighing');
  expect(tasks[3]).toMatchObject({ title: 'Quote a parcel', files: ['tests/quote.test.js', 'src/quote.js'] });
  expect(warnings).toEqual([expect.stringMatching(/^tasks.md:19: T010 is left out/), 'tasks.md:3: 1 ticked task is left out: T001.']);
});

test.each([
  ['numbered', '## 1. Rates\n- [x] 1.1 Table\n- [ ] 1.2 Lookup\n## 2. Quote\n- [ ] 2.1 Sum\n## 3. Documentation\n- [ ] 3.1 Guide\n'],
  ['not numbered', '## Rates\n- [x] Table\n- [ ] Lookup\n## Quote\n- [ ] Sum\n## Documentation\n- [ ] Guide\n'],
])("OpenSpec, %s: a group is a task, and the change's scenarios fall to the last that builds something", (_, tasks) => {
  const scenario = (name: string) => `### Requirement: R\n#### Scenario: ${name}\n- **WHEN** asked\n- **THEN** told\n`;
  const spec = `## ADDED Requirements\n${scenario('New')}## REMOVED Requirements\n${scenario('Old')}`;
  expect(outline({ 'tasks.md': tasks, 'proposal.md': '', 'specs/quote/spec.md': spec })).toEqual([
    ['1', undefined],
    ['2', undefined, 'New: **WHEN** asked **THEN** told'],
    ['3', 'docs'],
  ]);
});

test('Kiro: a requirement is the criterion of the last task that cites it', () => {
  const files = {
    'tasks.md': `# Implementation Plan
- [-] 1. Weigh
  - Round up
  - _Requirements: 1.1, 1.2_
- [ ] 2. Quote
- [ ] 2.1 Sum
  - _Requirements: 1.2, 2, 7.1_
  - [ ]* 2.2 Write property test
- [ ] 3. Checkpoint - Ensure all tests pass
`,
    'requirements.md': '### Requirement 1\n#### Acceptance Criteria\n1. A\n2. B\n### Requirement 2: Sums\n#### Acceptance Criteria\n1. C\n',
  };
  expect(outline(files)).toEqual([
    ['1', undefined, 'A'],
    ['2', undefined, 'B', 'C'],
  ]);
  expect(read(files).warnings).toEqual([expect.stringMatching(/:2: .*\[-\]/), expect.stringMatching(/:5: 2 cites 7\.1/)]);
});

const GIVEN = '**Given** 1 kg\n**When** quoted\n**Then** 400\n\n**Given** 0 kg\n**Then** refused\n';
const SCENARIOS = ['**Given** 1 kg **When** quoted **Then** 400', '**Given** 0 kg **Then** refused'];

test.each([
  [
    'a story',
    `# Story 1.2: Quote\n## Acceptance Criteria\n\n${GIVEN}## Tasks / Subtasks\n- [ ] Task 1 (AC: 1)\n  - [ ] Sum\n## Dev Notes\n### Task 1: Hints\n- a\n`,
    [['1.2', undefined, ...SCENARIOS]],
  ],
  [
    'epics',
    `# Epics\n## Epic 1: Post\n### Story 1.1: Quote\n**Acceptance Criteria:**\n\n${GIVEN}\n**Technical Notes:**\n- Cents\n### Story 1.2: Ship\n**Acceptance Criteria:**\n1. Sent\n`,
    [
      ['1.1', undefined, ...SCENARIOS],
      ['1.2', undefined, 'Sent'],
    ],
  ],
  [
    'a spec',
    "---\ntitle: 'Quote'\ntype: 'bugfix' # kind\n---\n## Tasks & Acceptance\n**Execution:**\n- [ ] `a.js` -- sum\n\n**Acceptance Criteria:**\n- Given 1 kg, then 400\n## Verification\n- `npm test`\n",
    [['SPEC-1', 'fix', 'Given 1 kg, then 400']],
  ],
])('BMAD: %s', (_, text, expected) => {
  expect(outline({ 'plan.md': text })).toEqual(expected);
});

test('superpowers: steps and shared constraints are description, and files are paths', () => {
  const steps = '- [ ] **Step 1: Write a failing test**\n  - [ ] for 0\n- [ ] **Step 2: Commit**';
  const plan = `## Global Constraints\nNode 20.\n\n---\n### Task 1: Double\n**Files:**\n- Modify: \`src/a.js:3-9\`\n\n${steps}\n`;
  const [task] = read({ 'plan.md': plan }).tasks;
  expect(task).toMatchObject({ acceptance_criteria: [], files: ['src/a.js'] });
  for (const text of [steps, 'Node 20.']) expect(task.description).toContain(text);
});

test.each([
  ['## Task: T-1 - A\n- [~] Half\n', 't:2: Ring does not know the mark [~], so this counts as a criterion.'],
  ['## Task: T-1 - A\n## Notes\n- [ ] Lost\n', 't:3: this checkbox is outside any task'],
  ['## Task: T-1 - A\n**Depends:** T-2\n## Task: T-2 - B\n', 't:2: Ring has no label "Depends", so this adds no dependency.'],
  ['## Task: T-1 - A\nAcceptence criteria:\n- One\n', 't:2: Ring has no label "Acceptence criteria"'],
  ['## Task: T-1 - A\nDepends on: the other one\n', 't:2: no task id was found'],
  ['## Task: T-1 - A\nType: Foundation\n', 't:2: this type is none of'],
  ['- [ ] T001 A\n- [ ] TXXX B\n', 't:2: this checkbox has no number'],
  [
    '[{"id": "A", "title": "a",\n"depends": ["B"]}]',
    't:2: Ring has no key "depends", so it is added to the description. Did you mean depends_on?',
  ],
])('what is not understood gets a warning with its line: %j', (text, warning) => {
  expect(read({ t: text }).warnings).toEqual([expect.stringContaining(warning)]);
});

test('a plan that is all ticked says so', () => {
  expect(() => read({ t: '- [x] 1. A\n  - [ ]* 1.1 Optional\n' })).toThrow('nothing is left to build');
});

test('no open box of a checklist is lost without a word', () => {
  const dir = scratchDir();
  const box = (text: string) => (n: number) => text.replaceAll('N', String(n + 1)) + ` box${n}.`;
  const line = fc.constantFrom(
    ...['- [ ] T00N Build', '- [ ] N. Run tests', '  - [ ] N.1 Part', '- [ ] Plain', '- [?] N. Write tests'].map(box),
    ...['## Notes', '### More', 'Prose', ''].map((text) => () => text),
    (n: number) => `## ${n + 1}. Group`,
  );
  fc.assert(
    fc.property(fc.array(line, { maxLength: 10 }), (makers) => {
      const lines = makers.map((make, at) => make(at));
      writeFiles(dir, { t: lines.join('\n') });
      try {
        const { tasks, warnings } = readTasks('t', dir);
        const warned = warnings.map((warning) => Number(warning.split(':')[1]) - 1);
        // A box under one that was left out goes with it.
        const leftOut = warnings.findIndex((warning) => warning.includes('is left out'));
        return lines.every(
          (text, at) =>
            !text.includes('box') ||
            JSON.stringify(tasks).includes(`box${at}.`) ||
            warned.includes(at) ||
            (leftOut >= 0 && text.startsWith(' ') && warned[leftOut] < at),
        );
      } catch (error) {
        return error instanceof RingError && /^t:\d+: /.test(error.message);
      }
    }),
    { seed: 11, numRuns: 400 },
  );
});
