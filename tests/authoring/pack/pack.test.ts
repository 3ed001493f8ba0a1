import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { pack } from '../../../scripts/authoring/pack/pack.js';
import { agent, manifest, marketplace, plugin, skillBody } from '../lint/support.js';
import { newClient } from '../../support/claude.js';
import { REPO_ROOT, readFile, ring, scratchDir, writeFiles } from '../../support/project.js';

const FILES = {
  ...marketplace([
    { name: 'kit', source: './kit', version: '1.2.0' },
    { name: 'bare', source: './bare', description: 'No manifest.', category: 'ops' },
    { name: 'far', source: { source: 'github', repo: 'OWNER/far' } },
  ]),
  ...manifest({ version: '1.2.0', dependencies: ['bare'] }, 'kit/'),
  ...skillBody('Deploy.', 'kit/'),
  ...agent('', 'bare/'),
  'kit/bin/hello': { text: '#!/bin/sh\necho hello from the zip\n', savedAs: 'executable' },
  'kit/LICENSE': { symlink: '../LICENSE' },
  LICENSE: 'Terms',
  '.gitignore': '*.log\n',
  'kit/debug.log': '',
  'kit/.env': 'TOKEN=x',
  'kit/.DS_Store': '',
};
const bytesOf = (dir, name) => fs.readFileSync(path.join(dir, name));
const contentsOf = (dir, name) =>
  Object.fromEntries(Object.entries(unzipSync(bytesOf(dir, name))).map(([file, bytes]) => [file, Buffer.from(bytes).toString()]));

describe('a marketplace', () => {
  let dir, result;
  beforeAll(async () => {
    dir = plugin(FILES);
    result = await ring(dir, ['pack', '--out', 'dist', '--base-url', 'https://example.com/v1/'], { env: { TZ: 'Asia/Tokyo' } });
  });

  test('each zip holds what an install would, and nothing ignored or secret', () => {
    expect(result).toMatchObject({ code: 0, stdout: expect.stringContaining('Left out kit/.env') });
    const kit = contentsOf(dir, 'dist/kit-1.2.0.zip');
    expect(Object.keys(kit)).toEqual(['.claude-plugin/plugin.json', 'LICENSE', 'bin/hello', 'skills/deploy/SKILL.md']);
    expect(kit.LICENSE).toBe('Terms');
    expect(JSON.parse(contentsOf(dir, 'dist/bare.zip')['.claude-plugin/plugin.json'])).toEqual({
      name: 'bare',
      description: 'No manifest.',
    });
  });

  test('checksums and index match the files, and the client accepts the index', async () => {
    const sum = (name) =>
      createHash('sha256')
        .update(bytesOf(dir, `dist/${name}`))
        .digest('hex');
    expect(readFile(dir, 'dist/SHA256SUMS')).toBe(
      ['kit-1.2.0.zip', 'bare.zip', 'marketplace.json'].map((name) => `${sum(name)}  ${name}\n`).join(''),
    );
    const index = readFile(dir, 'dist/marketplace.json');
    expect(JSON.parse(index).plugins.map(({ source }) => source)).toEqual([
      ...['kit-1.2.0.zip', 'bare.zip'].map((name) => ({ source: 'archive', url: `https://example.com/v1/${name}`, sha256: sum(name) })),
      { source: 'github', repo: 'OWNER/far' },
    ]);
    expect(JSON.parse(index).plugins[0].dependencies).toEqual(['bare']);
    const { code, output } = await newClient().cli(['plugin', 'validate', scratchDir({ '.claude-plugin/marketplace.json': index })]);
    expect(code, output).toBe(0);
  });

  test('another folder, time, time zone, file order and umask give the same bytes', async () => {
    const other = plugin(Object.fromEntries(Object.entries(FILES).reverse()));
    fs.utimesSync(path.join(other, 'kit/bin/hello'), 1e9, 1e9);
    fs.chmodSync(path.join(other, 'kit/bin/hello'), 0o700);
    await ring(other, ['pack', '--out', 'dist', '--base-url', 'https://example.com/v1'], { env: { TZ: 'America/Lima' } });
    expect(readFile(other, 'dist/SHA256SUMS')).toBe(readFile(dir, 'dist/SHA256SUMS'));
  });

  test('the client loads the zips, and runs a program from one', async () => {
    const args = ['kit-1.2.0.zip', 'bare.zip'].flatMap((name) => ['--plugin-dir', path.join(dir, 'dist', name)]);
    const { init, result: said } = await newClient().converse(scratchDir(), 'Go', async (chat) => (await chat.bash('hello')).text, {
      allow: ['Bash(hello)'],
      args,
    });
    expect([init.slash_commands.includes('kit:deploy'), init.agents.includes('bare:checker'), said]).toEqual([
      true,
      true,
      'hello from the zip',
    ]);
  });
});

test('a lint error packs nothing', async () => {
  const dir = plugin(skillBody('[a](gone.md)'));
  expect(await ring(dir, ['pack', '--out', 'dist'])).toMatchObject({ code: 1, stdout: expect.stringContaining('[link-target]') });
  expect(fs.existsSync(path.join(dir, 'dist'))).toBe(false);
});

test('a single plugin does not pack its earlier output', () => {
  const options = { cwd: plugin(skillBody('Go.')), out: 'dist', withPackages: true };
  expect(pack('.', options)).toEqual(pack('.', options));
  expect(fs.readdirSync(path.join(options.cwd, 'dist'))).toEqual(['SHA256SUMS', 'kit-1.0.0.zip']);
});

test("the plugin's own files in the output folder are packed", () => {
  const options = { cwd: plugin({ 'dist/server.js': '', 'dist/kit-0.9.0.zip': '' }), out: 'dist', withPackages: true };
  pack('.', options);
  expect(Object.keys(contentsOf(options.cwd, 'dist/kit-1.0.0.zip'))).toEqual(['.claude-plugin/plugin.json', 'dist/server.js']);
});

test('packages come from the lockfile, at its versions', () => {
  const packages = { '': {}, 'node_modules/a': { version: '1.0.0' }, 'node_modules/tool': { version: '1.0.0', dev: true } };
  const cwd = plugin({
    'package.json': '{}',
    'package-lock.json': JSON.stringify({ packages }),
    'node_modules/a/package.json': '{"version":"2.0.0"}',
  });
  const options = { cwd, out: 'dist', withPackages: true };
  expect(() => pack('.', options)).toThrow('Not installed: a@1.0.0. Run `npm ci');
  expect(pack('.', { ...options, withPackages: false }).archives[0].files).toBe(3);
  writeFiles(cwd, { 'node_modules/a/package.json': '{"version":"1.0.0"}', 'node_modules/tool/package.json': '{"version":"1.0.0"}' });
  pack('.', options);
  expect(Object.keys(contentsOf(cwd, 'dist/kit-1.0.0.zip')).filter((name) => name.startsWith('node_modules'))).toEqual([
    'node_modules/a/package.json',
  ]);
});

test.each([
  [[], '--out is missing'],
  [['--out', '.'], 'would write among the sources'],
  [['--out', 'dist', '--base-url', 'example.com'], 'takes the https:// URL'],
])('ring pack %j is exit 2', async (args, cause) => {
  expect(await ring(plugin(skillBody('Go.')), ['pack', ...args])).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});

describe('Ring itself', () => {
  let zips;
  // With an empty cache and no network, no package can come from anywhere but the zip.
  const client = () => newClient({ npm_config_offline: 'true', npm_config_cache: scratchDir() });
  beforeAll(() => {
    const { archives } = pack('.', { cwd: REPO_ROOT, out: scratchDir(), withPackages: true });
    zips = Object.fromEntries(archives.map(({ name, file }) => [name, path.resolve(REPO_ROOT, file)]));
  });

  test('the client runs ring, with its packages, from the zip', async () => {
    const args = Object.values(zips).flatMap((zip) => ['--plugin-dir', zip]);
    const script = async (chat) => (await chat.bash('ring lint .')).text;
    const { init, result } = await client().converse(plugin(skillBody('Go.')), 'Go', script, { allow: ['Bash(ring lint .)'], args });
    expect(result).toBe('No findings in 2 files.');
    expect(init.slash_commands).toEqual(expect.arrayContaining(['ring:codereview', 'ring:dev-cycle', 'ring:pre-dev-full']));
  });

  test.each([
    ['ring-dev-team', 'ring:dev-cycle'],
    ['ring-pm-team', 'ring:pre-dev-full'],
  ])('%s loads alone', async (name, command) => {
    const { init } = await client().converse(scratchDir(), 'Go', () => 'ok', { args: ['--plugin-dir', zips[name]] });
    expect(init.slash_commands).toContain(command);
  });
});
