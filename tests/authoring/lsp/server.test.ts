import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openEditor } from '../../support/language-client.js';
import { REPO_ROOT, readFile, run, scratchDir, writeFiles } from '../../support/project.js';
import { SKILL, agent, hooks, plugin, skillBody, withFrontmatter } from '../lint/support.js';

const AGENT = 'agents/checker.md';
const body = (text) => skillBody(text)[SKILL];
const dir = plugin({ ...skillBody('Go.'), ...agent(), ...hooks('Stop', '"${CLAUDE_PLUGIN_ROOT}/go.sh"'), 'go.sh': '', 'docs/old.md': '' });
const codes = (diagnostics) => diagnostics.map(({ code }) => code);
const span = (line, from, to) => ({ start: { line, character: from }, end: { line, character: to } });
let editor;
const ask = (method, name, params) =>
  editor.connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: editor.uriOf(name) }, ...params });

beforeAll(async () => void (editor = await openEditor(dir)));
afterAll(() => editor.server.kill());

test('findings come and go with unsaved text, in UTF-16 columns', async () => {
  expect(await editor.type(SKILL, body('😀 [a](gone.md)'))).toMatchObject([{ code: 'link-target', severity: 1, range: span(3, 7, 14) }]);
  expect(await editor.type(SKILL, body('Go on.'))).toEqual([]);
  expect(readFile(dir, SKILL)).toBe(body('Go.'));
});

test('a document that nothing loads stays quiet', async () => expect(await editor.type('docs/old.md', '[a](gone.md)')).toEqual([]));

test('an edit of one file changes the findings of another', async () => {
  expect(await editor.type(SKILL, body('Ask kit:checker.'))).toEqual([]);
  const inSkill = editor.next(SKILL);
  await editor.type(AGENT, withFrontmatter('name: judge\ndescription: Judges.'));
  expect(codes(await inSkill)).toEqual(['unknown-name']);
  await editor.type(AGENT, agent()[AGENT]);
});

test('a file that appears on disk is seen', async () => {
  expect(codes(await editor.type(SKILL, body('[a](new.md)')))).toEqual(['link-target']);
  writeFiles(dir, { 'skills/deploy/new.md': '' });
  const after = editor.next(SKILL);
  await editor.connection.sendNotification('workspace/didChangeWatchedFiles', {
    changes: [{ uri: editor.uriOf('skills/deploy/new.md'), type: 1 }],
  });
  expect(await after).toEqual([]);
});

test('the safe fixes are code actions, one by one and all at once, with CRLF too', async () => {
  await editor.type(SKILL, withFrontmatter('description: Fixes #12\nallowed_tools: Read').replaceAll('\n', '\r\n'));
  const actions = await ask('codeAction', SKILL, { range: span(1, 0, 0), context: { diagnostics: [] } });
  const quote = { range: span(1, 13, 22), newText: '"Fixes #12"' };
  expect(actions.map(({ kind, edit }) => [kind, edit.changes[editor.uriOf(SKILL)]])).toEqual([
    ['quickfix', [quote]],
    ['source.fixAll.ring', [quote, { range: span(2, 0, 13), newText: 'allowed-tools' }]],
  ]);
});

test('a fix that is no edit runs as a command', async () => {
  const file = 'hooks/hooks.json';
  expect(codes(await editor.type(file, readFile(dir, file)))).toEqual(['hook-script']);
  const [{ command }] = await ask('codeAction', file, { range: span(0, 0, 0), context: { diagnostics: [] } });
  const after = editor.next(file);
  await editor.connection.sendRequest('workspace/executeCommand', command);
  expect([await after, fs.statSync(path.join(dir, 'go.sh')).mode & 0o100]).toEqual([[], 0o100]);
});

test('a name leads to its file', async () => {
  await editor.type(SKILL, body('Ask kit:checker now.'));
  const at = (character) => ask('definition', SKILL, { position: { line: 3, character } });
  expect([await at(10), await at(1)]).toEqual([[{ uri: editor.uriOf(AGENT), range: span(0, 0, 0) }], []]);
});

test.each([
  ['Ask kit:', 4, ['kit:deploy', 'kit:checker']],
  ['subagent_type: "ch', 16, ['kit:checker']],
  ['Run /kit:d', 5, ['kit:deploy']],
  ['Note: and/or', 0, []],
])('completion after %j', async (text, start, names) => {
  await editor.type(SKILL, body(text));
  const items = await ask('completion', SKILL, { position: { line: 3, character: text.length } });
  expect(items.map(({ textEdit }) => textEdit)).toEqual(names.map((newText) => ({ newText, range: span(3, start, text.length) })));
});

test('a faulty config is shown as a message, and the server goes on', async () => {
  writeFiles(dir, { 'ring-lint.json': '{"rule":{}}' });
  const shown = new Promise((resolve) => editor.connection.onNotification('window/showMessage', resolve));
  await editor.connection.sendNotification('textDocument/didSave', { textDocument: { uri: editor.uriOf(SKILL) } });
  expect((await shown).message).toContain('did you mean rules?');
  writeFiles(dir, { 'ring-lint.json': '{}' });
  expect(codes(await editor.type(SKILL, body('[a](gone.md)')))).toEqual(['link-target']);
});

test('it ends when it is told to', async () => {
  await editor.connection.sendRequest('shutdown');
  await editor.connection.sendNotification('exit');
  expect(await once(editor.server, 'exit')).toEqual([0, null]);
});

test("the plugin does not install the server's packages, and says where to get them", async () => {
  expect(readFile(REPO_ROOT, 'default/package-lock.json')).not.toMatch(/"vscode-languageserver"|vscode-jsonrpc/);
  const installed = scratchDir();
  for (const name of ['bin', 'dist', 'package.json'])
    fs.cpSync(path.join(REPO_ROOT, 'default', name), path.join(installed, name), { recursive: true });
  const { code, stderr } = await run(dir, [process.execPath, path.join(installed, 'bin', 'ring'), 'lsp']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('Install the npm package ring-toolchain')]);
});
