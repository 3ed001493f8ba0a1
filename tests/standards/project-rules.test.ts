import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pinStandards, standardsFor } from '../../scripts/standards/api.js';
import { directivesIn } from '../../scripts/standards/project-rules.js';
import { scratchRepo, writeFiles } from '../support/project.js';
import { GO_PROJECT, idsOf } from './support.js';

const RULES = 'docs/PROJECT_RULES.md';
const sliceIn = (root) => standardsFor(root, '.ring/run', 'backend-engineer-golang', []);

async function pinned(text) {
  const root = scratchRepo({ ...GO_PROJECT, [RULES]: text });
  return { root, ...(await pinStandards(root, '.ring/run')), ...sliceIn(root) };
}

test('a waiver takes the place of its rule, and an addition joins its rule', async () => {
  const { block, warnings } = await pinned(
    '# Rules\n\n- Waive GO-FANOUT: we vendor\n  nothing.\n- Extend GO-ERR-WRAP: Codes are in errs.go.\n',
  );
  expect(warnings).toEqual([]);
  expect(block).toContain('- GO-FANOUT is waived in this project: we vendor nothing.\n');
  expect(block).not.toContain('errgroup');
  expect(block).toMatch(/^- GO-ERR-WRAP \(medium\) .* In this project: Codes are in errs\.go\.$/m);
});

test('nobody answers for a waived section, but everybody for the project rules', async () => {
  const { sections } = await pinned('Waive go-concurrency: single-threaded by design\n');
  expect(idsOf(sections)).not.toContain('go-concurrency');
  expect(sections.at(-1)).toEqual({ id: 'project-rules', title: 'Project rules' });
});

test('a waiver with no reason or a wrong id changes nothing, and is named with its line', async () => {
  const { block, warnings } = await pinned(
    '- Waive GO-NIL\n- Waive GO-NIL:\n- Waive GO-FANUOT: why not\n- Waive GO-NIL because we say so\n',
  );
  expect(block).toContain('- GO-NIL (high)');
  expect(warnings).toEqual([
    expect.stringContaining(`${RULES}:1: a waiver needs a reason`),
    expect.stringContaining(`${RULES}:2: a waiver needs a reason`),
    expect.stringMatching(/:3: .*did you mean GO-FANOUT/),
    expect.stringContaining(`${RULES}:4: a waiver needs a reason after "GO-NIL:"`),
  ]);
});

test('a section with a one-word id can be waived, and ordinary prose gives no warning', async () => {
  const { sections, warnings } = await pinned(
    'Extend BaseController for each route.\n\n- Add to CHANGELOG: one line a change.\n- Waive performance: a toy\n',
  );
  expect(warnings).toEqual([]);
  expect(idsOf(sections)).not.toContain('performance');
});

test.each([
  '- Waive GO-NIL: the reason',
  '1. waive go-nil: the reason',
  '* **Waive** `GO-NIL`: the reason',
  '- **Waive GO-NIL:** the reason',
  'Waived: GO-NIL — the reason',
  '  - WAIVE\u00a0GO-NIL - the reason  ',
  '\x1b[32m- Waive GO-NIL: the reason\x1b[0m',
  '\u200b- Waive GO\u2011NIL: the reason',
])('reads %j', (line) => {
  expect(directivesIn(line)).toEqual([{ kind: 'waive', id: expect.stringMatching(/^go-nil$/i), text: 'the reason', line: 1 }]);
});

test('a line in a fence or a comment is no directive, and line numbers hold', () => {
  const noise = fc.constantFrom(
    '```\nWaive A-B: no\n```',
    '<!--\n- Waive A-B: no\n-->',
    '~~~md\n```\n- Waive A-B: no\n~~~',
    '```html\n<!-- never closed\n```',
    '<!--\n```\n-->',
    '# Title',
    'Never type `<!--`.',
    'Do not waive A-B: ever',
  );
  fc.assert(
    fc.property(fc.array(noise), fc.array(noise), (before, after) => {
      const text = [...before, '- Waive C-D: yes', ...after].join('\n\n');
      expect(directivesIn(text)).toEqual([
        { kind: 'waive', id: 'C-D', text: 'yes', line: text.split('\n').indexOf('- Waive C-D: yes') + 1 },
      ]);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('UTF-16 with CRLF reads like UTF-8', async () => {
  const { block } = await pinned(Buffer.from('\ufeff- Waive GO-NIL: généré\r\n', 'utf16le'));
  expect(block).toContain('- GO-NIL is waived in this project: généré\n');
});

test('rules drafted after the start join the run, and a waiver added later does not', async () => {
  const root = scratchRepo(GO_PROJECT);
  await pinStandards(root, '.ring/run');
  writeFiles(root, { [RULES]: 'Amounts are in cents.\n' });
  const { block } = sliceIn(root);
  expect(block).toContain('Amounts are in cents.');
  writeFiles(root, { [RULES]: '- Waive testing: in a hurry\n' });
  expect(sliceIn(root).block).toBe(block);
  expect((await pinStandards(root, '.ring/run')).warnings).toEqual([
    expect.stringMatching(/PROJECT_RULES.md has changed, and this run still uses the earlier text/),
  ]);
});

test('a comment that opens inside a code fence hides nothing after it', () => {
  expect(directivesIn('```html\n<!-- example\n```\n\n- Waive C-D: yes\n')).toEqual([{ kind: 'waive', id: 'C-D', text: 'yes', line: 5 }]);
});

test('project rules in any letter case reach the agents, as they satisfy a cycle', () => {
  const root = scratchRepo({ ...GO_PROJECT, 'docs/project_rules.md': 'Amounts are whole cents.\n' });
  expect(sliceIn(root).block).toContain('Amounts are whole cents.');
});
