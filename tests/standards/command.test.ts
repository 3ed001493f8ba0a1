import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { command } from '../../scripts/standards/command.js';
import { REPO_ROOT, ring, run, scratchDir, scratchRepo } from '../support/project.js';
import { GO_PROJECT, config, idsOf, startServer } from './support.js';

const root = scratchRepo({
  ...GO_PROJECT,
  ...config({ service_type: 'library', standards: ['house.md'] }),
  'house.md': '# House rules\nNo llamas.\n',
  'web/page.tsx': '',
  'docs/PROJECT_RULES.md': '- Waive GO-FANOUT: no x/sync here\n- Waive NO-SUCH: reason\n',
});
const standards = (cwd, name, ...args) => command.subcommands[name].run(args, cwd);

test('list shows what holds here, what is waived, and what is wrong in the project rules', async () => {
  const { code, stdout } = await ring(root, ['standards', 'list', '--rules']);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^go-concurrency: .* 1 waived\)\n[^]*^ {2}GO-FANOUT \(waived\)/m);
  expect(stdout).toContain('team-house: House rules (house.md)');
  expect(stdout).toContain('Warning: docs/PROJECT_RULES.md:2');
  expect(stdout).not.toMatch(/^(probes|lerian):/m);
});

test('--all, and a folder that is no project, list everything', () => {
  const all = idsOf(standards(root, 'list', '--all').json.sections);
  expect(all).toEqual(expect.arrayContaining(['probes', 'lerian']));
  expect(idsOf(standards(scratchDir(), 'list').json.sections)).toEqual(all);
});

test('search needs every word, ranks an id first, and looks in examples and team texts', () => {
  expect(standards(root, 'search', 'Abstraction').json.rules[0].id).toBe('ARCH-ABSTRACTION');
  expect(idsOf(standards(root, 'search', 'goleak t.Parallel').json.rules)).toEqual(['GO-LEAK-TEST']);
  expect(standards(root, 'search', 'llamas').json).toEqual({ rules: [], team: ['team-house'] });
  expect(standards(root, 'search', 'the').text).toMatch(/\n\d+ more: /);
  expect(standards(root, 'search', '(.*[').text).toContain('No rule');
});

test('show prints rules and sections in any letter case, with examples, conditions and waivers', () => {
  const { text, json } = standards(root, 'show', 'go-fanout', 'LERIAN-CONFIG', 'Go-Errors', 'team-house');
  expect(idsOf(json.shown)).toEqual(['GO-FANOUT', 'LERIAN-CONFIG', 'go-errors', 'team-house']);
  expect(json.shown[0]).toMatchObject({ severity: 'medium', waived: 'no x/sync here', why: expect.any(String), check: expect.any(String) });
  for (const part of [
    'Waived in this project: no x/sync here',
    '```go',
    "Only for: Go code; Lerian's lib-commons",
    '### GO-NIL',
    'No llamas.',
  ]) {
    expect(text).toContain(part);
  }
});

test.each([
  [['show', 'ARCH-ABSTRACTON'], 'Did you mean ARCH-ABSTRACTION?'],
  [['for', 'intern'], 'not an agent that gets standards'],
  [['search', ' '], 'Give a word'],
  [['fetch', 'team-none'], 'names no standard'],
])('%j is a bad call', async (args, message) => {
  expect(await ring(root, ['standards', ...args])).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

test('for takes paths from the current folder', () => {
  expect(idsOf(standards(path.join(root, 'web'), 'for', 'nil-safety-reviewer', '../app.go').json.sections)).toEqual([
    'go-errors',
    'go-values',
    'team-house',
    'project-rules',
  ]);
  expect(idsOf(standards(path.join(root, 'web'), 'for', 'nil-safety-reviewer', '.').json.sections)).toEqual([
    'ts-types',
    'team-house',
    'project-rules',
  ]);
});

test('alone, an agent gets a URL as missing until it fetches it; only that call needs permission', async () => {
  const server = await startServer();
  const project = scratchRepo({ ...GO_PROJECT, ...config({ standards: [server.url] }) });
  const online = { env: { RING_OFFLINE: '' } };
  expect((await ring(project, ['standards', 'for', 'sre'], online)).stdout).toContain('<content></content>');
  expect(await ring(project, ['standards', 'fetch'])).toMatchObject({ code: 1, stdout: expect.stringContaining('RING_OFFLINE') });
  expect(server.requests).toEqual([]);
  expect(await ring(project, ['standards', 'fetch', 'team-house'], online)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('in the plural'),
  });
  expect(standards(project, 'for', 'sre').text).toContain('in the plural');
  const isPreApproved = (name) => command.subcommands[name].isPreApproved(name === 'list' ? [] : ['sre'], project);
  expect(Object.keys(command.subcommands).filter((name) => !isPreApproved(name))).toEqual(['fetch']);
});

test('it works in a copy of the plugin that has no packages', async () => {
  const plugin = scratchDir();
  for (const part of ['bin', 'dist', 'standards', 'package.json', 'reviewers.json']) {
    fs.cpSync(path.join(REPO_ROOT, 'default', part), path.join(plugin, part), { recursive: true });
  }
  const result = await run(root, [process.execPath, path.join(plugin, 'bin', 'ring'), 'standards', 'for', 'qa-analyst']);
  expect(result).toMatchObject({ code: 0, stdout: expect.stringContaining('- TEST-INTACT (critical)') });
});
