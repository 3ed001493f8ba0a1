import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { manifest, marketplace, plugin } from '../lint/support.js';
import { REPO_ROOT, readFile, ring, scratchDir } from '../../support/project.js';

const RING_FILES = [
  '.claude-plugin/marketplace.json',
  ...['default', 'dev-team', 'pm-team'].map((folder) => `${folder}/.claude-plugin/plugin.json`),
  ...['', 'default/'].flatMap((folder) => [`${folder}package.json`, `${folder}package-lock.json`]),
];
const versions = async (dir) =>
  (await ring(dir, ['version', '--json'])).json.versions.map(({ file, version }) => `${file.split('/')[0]} ${version}`);
const twoPlugins = (range = '~1.0.0', from?: string) => ({
  ...marketplace([
    { name: 'a', source: './a', version: '1.0.0' },
    { name: 'b', source: './b' },
    { name: 'far', source: { source: 'npm', package: 'far' }, version: '9.0.0' },
  ]),
  ...manifest({ name: 'a', version: '1.0.4' }, 'a/'),
  ...manifest({ name: 'b', version: '2.3.0', dependencies: [{ name: 'a', version: range, marketplace: from }] }, 'b/'),
});

test("every version of Ring moves together, and no package's does", async () => {
  const dir = scratchDir(Object.fromEntries(RING_FILES.map((file) => [file, readFile(REPO_ROOT, file)])));
  const { version } = JSON.parse(readFile(dir, 'package.json'));
  const { json } = await ring(path.join(dir, 'default'), ['version', '98.7.6', '--json']);
  expect(json.changes).toHaveLength(12);
  expect(RING_FILES.map((file) => readFile(dir, file).split('"98.7.6"').length - 1)).toEqual([3, 1, 1, 1, 1, 2, 1, 2]);
  for (const file of RING_FILES) expect(readFile(dir, file).replaceAll('"98.7.6"', `"${version}"`)).toBe(readFile(REPO_ROOT, file));
});

test('a step raises each plugin from its own version, and a range follows', async () => {
  const dir = plugin(twoPlugins());
  await ring(dir, ['version', 'minor']);
  expect(await versions(dir)).toEqual(['.claude-plugin 1.1.0', 'a 1.1.0', 'b 2.4.0']);
  expect(readFile(dir, 'b/.claude-plugin/plugin.json')).toContain('"~1.1.0"');
  expect(readFile(dir, '.claude-plugin/marketplace.json')).toContain('"9.0.0"');
});

test.each([
  ['acme', '~1.1.0'],
  ['elsewhere', '~1.0.0'],
])('a range that names the marketplace %s is then %s', async (from, range) => {
  const dir = plugin(twoPlugins('~1.0.0', from));
  await ring(dir, ['version', 'minor']);
  expect(JSON.parse(readFile(dir, 'b/.claude-plugin/plugin.json')).dependencies[0].version).toBe(range);
});

test("a single plugin keeps its files' form", async () => {
  const text = (version) => `\uFEFF{\r\n\t"name": "kit",\r\n\t"version" : "${version}"\r\n}`;
  const dir = plugin({ '.claude-plugin/plugin.json': text('1.9.9'), '.codex-plugin/plugin.json': text('1.9.9') });
  await ring(dir, ['version', 'major']);
  expect(['.claude-plugin', '.codex-plugin'].map((folder) => readFile(dir, `${folder}/plugin.json`))).toEqual([
    text('2.0.0'),
    text('2.0.0'),
  ]);
});

test.each([
  [twoPlugins(), ['patch', '--dry-run'], 0, 'Would change 3 versions'],
  [twoPlugins(), ['2.0.0'], 1, 'lower than 2.3.0'],
  [twoPlugins(), ['1.2'], 2, 'neither a version'],
  [twoPlugins('>=1 <2'), ['major'], 1, 'Widen that range'],
  [{ ...twoPlugins(), 'b/package.json': '{' }, ['patch'], 2, 'Cannot use b/package.json'],
  [manifest({ version: undefined }), ['patch'], 2, 'has a version'],
  [manifest({ version: 'latest' }), ['patch'], 2, 'not a semantic version'],
])('case %# changes nothing', async (files, args, code, said) => {
  const dir = plugin(files);
  expect(await ring(dir, ['version', ...args])).toMatchObject({ code, output: expect.stringContaining(said) });
  for (const [name, text] of Object.entries(files)) expect(fs.readFileSync(path.join(dir, name), 'utf8')).toBe(text);
});
