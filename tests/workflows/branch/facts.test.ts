import { describe, expect, test } from 'vitest';
import { findCheckCommands } from '../../../scripts/project/checks/check-commands.js';
import { branchFacts } from '../../../scripts/workflows/branch/facts.js';
import { parseTag, releaseFacts } from '../../../scripts/workflows/branch/release-signs.js';
import { commandLine } from '../../../scripts/workflows/branch/run-checks.js';
import { detectForge } from '../../../scripts/git/forge/remote.js';
import { git, ring, scratchDir, scratchRepo, writeFiles } from '../../support/project.js';
import { commit, team } from './scene.js';

describe('forge', () => {
  test('is read from the remote address', () => {
    const root = scratchRepo();
    expect(detectForge(root)).toEqual({ kind: 'none' });
    git(root, 'remote', 'add', 'origin', scratchDir());
    const cases = {
      'https://user:s3cret@github.com/acme/shop.git': 'github https://github.com acme/shop',
      'git@github.com-work:acme/shop.git': 'github https://github.com acme/shop',
      'ssh://git@ssh.github.com:443/acme/shop': 'github https://github.com acme/shop',
      'git@gitlab.example.com:group/sub/shop.git': 'gitlab https://gitlab.example.com group/sub/shop',
      'https://gitlab.example.com:8443/github/github.com/': 'gitlab https://gitlab.example.com:8443 github/github.com',
      'https://codeberg.org/acme/shop': 'forgejo https://codeberg.org acme/shop',
      'ssh://git@gitea.example.com:2222/acme/shop.git': 'forgejo https://gitea.example.com acme/shop',
      'git@bitbucket.org:acme/shop.git': 'bitbucket https://bitbucket.org acme/shop',
      'https://notgithub.example.com/acme/shop.git': 'unknown',
      'C:\\repos\\github.com\\shop': 'unknown',
      '../gitlab/shop.git': 'unknown',
    };
    for (const [address, expected] of Object.entries(cases)) {
      git(root, 'remote', 'set-url', 'origin', address);
      const forge = detectForge(root);
      expect('url' in forge ? `${forge.kind} ${forge.url} ${forge.path}` : forge.kind, address).toBe(expected);
    }
  });

  test('of a self-hosted remote comes from its CI file, or from settings', () => {
    const root = scratchRepo({ '.gitlab-ci.yml': '' });
    git(root, 'remote', 'add', 'work', 'git@code.example.com:acme/shop.git');
    expect(detectForge(root)).toMatchObject({ kind: 'gitlab', remote: 'work' });
    git(root, 'config', 'ring.forge', 'Gitea');
    git(root, 'config', 'ring.forgeUrl', 'https://web.example.com/');
    expect(detectForge(root)).toMatchObject({ kind: 'forgejo', url: 'https://web.example.com' });
    git(root, 'config', 'ring.forge', 'plain');
    expect(detectForge(root)).toEqual({ kind: 'plain', remote: 'work' });
    git(root, 'config', 'ring.forge', 'svn');
    expect(() => detectForge(root)).toThrow('ring.forge is "svn"');
  });
});

describe('base', () => {
  test("is the remote's default branch, even beside a main", async () => {
    const { root, colleague, ok } = team({ 'a.txt': 'a' }, 'release');
    commit(colleague, { 'b.txt': 'theirs' }, 'Fix it (#12)');
    git(colleague, 'push', '-q', 'origin', 'release', 'release:main');
    git(root, 'fetch', '-q');
    git(root, 'switch', '-qc', 'feat/x');
    commit(root, { 'c.txt': 'mine\n' }, 'Add c');
    writeFiles(root, { 'a.txt': 'edit', 'new.txt': '' });
    expect((await ok('facts', '--json')).json).toMatchObject({
      forge: { kind: 'unknown' },
      base: { name: 'release', ref: 'origin/release' },
      ahead: [expect.stringMatching(/ Add c$/)],
      behind: 1,
      diff: '1 file changed, 1 insertion(+)',
      merge_style: 'squash',
      uncommitted: { changed: ['a.txt'], untracked: ['new.txt'] },
    });
  });

  test('is never a guess between main and master', () => {
    const root = scratchRepo();
    expect(branchFacts(root).base?.ref).toBe('main');
    git(root, 'branch', 'master');
    expect(branchFacts(root)).toMatchObject({ base: undefined, notes: [expect.stringContaining('main or master')] });
    expect(() => branchFacts(root, 'nope')).toThrow('no base branch "nope"');
  });

  test('a repository with no commit, and a folder with no repository', async () => {
    const dir = scratchDir();
    expect(await ring(dir, ['branch', 'facts'])).toMatchObject({ code: 2, stderr: expect.stringContaining('not in a git repository') });
    git(dir, 'init', '-q');
    expect((await ring(dir, ['branch', 'facts'])).stdout).toContain('no commit yet');
    expect((await ring(dir, ['branch', 'start', 'x'])).stderr).toContain('no commit yet');
  });
});

test.each([
  [
    { 'package.json': '\uFEFF{"scripts":{"test":"x","lint":"x","typecheck":"x","test:e2e":"x"}}', 'pnpm-lock.yaml': '' },
    ['pnpm run lint', 'pnpm run typecheck', 'pnpm run test', 'pnpm run test:e2e'],
  ],
  [{ 'package.json': '{"scripts":{"test":"echo \\"Error: no test specified\\" && exit 1"}}' }, []],
  [
    { 'go.mod': '', Makefile: 'lint := x\r\ninclude $(MK)/t.mk\r\n', 'mk/t.mk': 'test:\ntest-unit:\ntest-integration:\n' },
    ['go vet ./...', 'make test-unit', 'make test-integration'],
  ],
  [
    { 'go.mod': '', '.golangci.yml': '', '.ring/config.json': '{"test_command":"go test -run \'A B\' ./..."}' },
    ['golangci-lint run', "go test -run 'A B' ./..."],
  ],
  [
    { 'pyproject.toml': '[tool.ruff]\npytest', 'src/a/__init__.py': '', '.venv/bin/python': '', '.venv/bin/ruff': '' },
    ['.venv/bin/ruff check .', 'PYTHONPATH=src .venv/bin/python -m pytest'],
  ],
  [{ 'requirements.txt': '', 'test_a.py': 'import unittest' }, [expect.stringMatching(/^python3? -m unittest discover$/)]],
  [
    { 'api/Cargo.toml': '', 'web/package.json': '{"scripts":{"test":"x"}}' },
    ['cargo clippy (in api)', 'cargo test (in api)', 'npm run test (in web)'],
  ],
  [{ justfile: 'test filter="":\n', 'scripts/lint.sh': '' }, ['./scripts/lint.sh', 'just test']],
  [{ 'Taskfile.yml': 'tasks:\n  lint:\n    cmds: [x]\n  test:unit:\n' }, ['task lint', 'task test:unit']],
  [{ 'Taskfile.yml': 'includes:\n  lint: ./lint\ntasks:\n\n  # All\n    test:\n        e2e: x\n' }, ['task test']],
])('check commands %#', (files, expected) => {
  expect(findCheckCommands(scratchRepo(files)).map(commandLine)).toEqual(expected);
});

describe('version', () => {
  test('sites are found with their lines, a drifted one too, and no dependency', () => {
    const facts = branchFacts(
      scratchRepo({
        'package.json': '{\n  "config": { "version": "9.9.9" },\n  "version": "1.4.2",\n  "dependencies": { "left-pad": "1.4.2" }\n}',
        'package-lock.json':
          '{\n"version": "1.4.2",\n"packages": {\n"": { "version": "1.4.2" },\n"node_modules/x": { "version": "1.4.2" } } }',
        'helm/Chart.yaml': 'version: 0.3.0\r\nappVersion: "1.4.1"\r\ndependencies:\r\n  - version: 5.0.0\r\n',
        Dockerfile: 'ARG NODE_VERSION=20.1.0\nLABEL org.opencontainers.image.version="1.4.2"\n',
        'k8s/app.yaml': 'image: shop:v1.4.2\nother: 11.4.2\nanother: 1.4.20\n',
        'CHANGELOG.md': '## 1.4.2\n',
      }),
    );
    expect(facts.version).toEqual({ current: '1.4.2', source: 'package.json' });
    expect(facts.version_sites.map(({ file, line, version }) => `${file}:${line} ${version}`)).toEqual([
      'Dockerfile:2 1.4.2',
      'helm/Chart.yaml:1 0.3.0',
      'helm/Chart.yaml:2 1.4.1',
      'package-lock.json:2 1.4.2',
      'package-lock.json:4 1.4.2',
      'package.json:3 1.4.2',
    ]);
    expect(facts.version_mentions).toEqual([{ file: 'k8s/app.yaml', line: 1, text: 'image: shop:v1.4.2' }]);
  });

  test.each([
    [{ 'Cargo.toml': '[dependencies.x]\nversion = "9.0.0"\n[package]\nversion = "2.1.0-rc.1"\n' }, '2.1.0-rc.1'],
    [{ 'pyproject.toml': "[tool.other]\nversion = '9.0.0'\n[project]\nversion = '2.1.0rc1'\n" }, '2.1.0rc1'],
    [{ 'pom.xml': '<project><parent><version>9.0.0</version></parent><version>2.1.0</version></project>' }, '2.1.0'],
    [{ VERSION: Buffer.from('\uFEFFv2.1.0\r\n', 'utf16le') }, '2.1.0'],
    [{ 'setup.py': Buffer.from('# caf\xe9\nsetup(version="2.1.0")', 'latin1') }, '2.1.0'],
    [{ 'package.json': '{"version":"0.0.0-development"}' }, '1.10.0'],
  ])('comes from the manifest, else the highest tag %#', (files, expected) => {
    const root = scratchRepo(files);
    for (const tag of ['v1.9.0', 'v1.10.0', 'v2.0.0-beta.1', 'nightly']) git(root, 'tag', tag);
    expect(branchFacts(root).version?.current).toBe(expected);
  });

  test('a tag keeps its prefix', () => {
    expect(['version-2.0.0', 'release-v1.2.0', '10.2.0', 'v1.2'].map((name) => parseTag(name)?.prefix)).toEqual([
      'version-',
      'release-v',
      '',
      undefined,
    ]);
  });
});

const ON_TAG = 'on:\n  push:\n    tags: ["v*"]\njobs: {}\n';
test.each([
  [{ 'package.json': '{"name":"x","version":"1.0.0"}', 'CHANGELOG.md': '# Changelog\n## Unreleased\n' }, []],
  [
    {
      '.github/workflows/ci.yml': 'on: [push]\n# tags: v*\njobs:\n  image:\n    with:\n      tags: latest\n',
      '.gitlab-ci.yml': 'job:\n  tags: [docker]\n',
    },
    [],
  ],
  [{ '.github/workflows/release.yml': ON_TAG, '.goreleaser.yml': '' }, ['automation']],
  [
    { 'CHANGES.rst': Buffer.from('1.2.0 (caf\xe9)\n', 'latin1'), '.gitlab-ci.yml': 'rules:\n  - if: $CI_COMMIT_TAG\n' },
    ['changelog', 'automation'],
  ],
  [{ 'CHANGELOG.md': '## [1.0.0] - 2026-01-01\n', 'package.json': '{"files":["dist"]}' }, ['changelog', 'package']],
  [{ 'CHANGELOG.md': '## v1.0.0\n', 'package.json': '{"files":["dist"],"private":true}' }, ['changelog']],
])('release signs %#', (files, kinds) => {
  const { signs, cuts_releases } = releaseFacts(scratchRepo(files));
  expect([signs.map(({ kind }) => kind), cuts_releases]).toEqual([kinds, kinds.length === 2]);
});
