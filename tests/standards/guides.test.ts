import { expect, test } from 'vitest';
import { findProjectRules, pinStandards, standardsFor } from '../../scripts/standards/api.js';
import { scratchDir, scratchRepo } from '../support/project.js';
import { GO_PROJECT } from './support.js';

test.each([
  [{ 'docs/PROJECT_RULES.md': 'a', 'CLAUDE.md': 'b' }, 'docs/PROJECT_RULES.md'],
  [{ 'CLAUDE.md': 'a', 'AGENTS.md': 'b', 'CONTRIBUTING.md': 'c' }, 'CLAUDE.md'],
  [{ 'CLAUDE.md': 'See AGENTS.md.\n', 'AGENTS.md': 'b' }, 'AGENTS.md'],
  [{ 'CLAUDE.md': ' \n', 'AGENTS.md': '\0\0\0', '.github/Contributing.md': 'c' }, '.github/Contributing.md'],
  [{ 'AGENTS.md': Buffer.from('\ufeffUse tabs.\r\n', 'utf16le') }, 'AGENTS.md'],
  [{ 'README.md': 'a' }, undefined],
])('among %o the rules are in %s', (files, found) => expect(findProjectRules(scratchDir(files))).toBe(found));

test("a guide reaches the agents with its imports, and its waivers count as a rules file's do", async () => {
  const guide = '# Notes\n\n@docs/style.md\n@../outside.md\n\n- Waive GO-FANOUT: we vendor nothing.\n- Waive GO-FANOUTS: a typo.\n';
  const root = scratchRepo({ ...GO_PROJECT, 'CLAUDE.md': guide, 'docs/style.md': 'Tables are plural.\n' });
  expect((await pinStandards(root, '.ring/run')).warnings).toEqual([expect.stringMatching(/^CLAUDE.md:7: no rule/)]);
  const { block } = standardsFor(root, '.ring/run', 'backend-engineer-golang', []);
  expect(block).toMatch(/GO-FANOUT is waived[^]*url="CLAUDE.md"[^]*Tables are plural.\n@..\/outside.md/);
});

test('a guide that cannot be read is named, and stops nothing', async () => {
  const root = scratchRepo({ ...GO_PROJECT, 'AGENTS.md': Buffer.from('Caf\xe9 rules.\n', 'latin1') });
  expect((await pinStandards(root, '.ring/run')).warnings).toEqual([expect.stringMatching(/^AGENTS.md:1: not valid UTF-8/)]);
});
