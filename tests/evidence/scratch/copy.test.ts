// Needs: pytest, ps.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { withScratchCopy, type ScratchCopy } from '../../../scripts/evidence/scratch/copy.js';
import { pidScope } from '../../../scripts/shared/is-running.js';
import { snapshotTree } from '../../../scripts/git/tree.js';
import { REPO_ROOT, cleanEnv, commitAll, git, readFile, run, scratchDir, scratchRepo, writeFiles } from '../../support/project.js';

const output = (copy: ScratchCopy, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd: copy.root, env: cleanEnv(copy.env), encoding: 'utf8' }).trim();

describe('a scratch copy', () => {
  it('holds a snapshot, moves to a commit, and is gone afterwards', async () => {
    const root = scratchRepo({ 'a.txt': 'old' });
    writeFiles(root, { 'a.txt': 'new', 'b.txt': 'added' });
    const place = await withScratchCopy(root, snapshotTree(root), (copy) => {
      expect([readFile(copy.root, 'a.txt'), readFile(copy.root, 'b.txt')]).toEqual(['new', 'added']);
      copy.write('a.txt', 'bad');
      copy.write('deep/c.txt', 'extra');
      copy.checkout('HEAD');
      expect(readFile(copy.root, 'a.txt')).toBe('old');
      expect(git(copy.root, 'status', '--porcelain')).toBe('');
      return copy.root;
    });
    expect(fs.existsSync(place)).toBe(false);
    expect(git(root, 'status', '--porcelain')).toBe(' M a.txt\n?? b.txt');
  });

  it('has the history and tags, and a project root below the top', async () => {
    const top = scratchRepo({ 'service/a.txt': '1', 'shared.txt': 'x' });
    git(top, 'tag', 'v1');
    commitAll(top);
    await withScratchCopy(path.join(top, 'service'), 'HEAD', (copy) => {
      expect(readFile(copy.root, '../shared.txt')).toBe('x');
      expect(git(copy.root, 'describe', '--tags')).toMatch(/^v1-1-/);
    });
  });

  it('keeps an old build older than the sources', async () => {
    const root = scratchRepo({ '.gitignore': 'target/\n', 'target/a.o': '', 'a.c': '' });
    fs.utimesSync(path.join(root, 'target/a.o'), 1000, 1000);
    expect(await withScratchCopy(root, 'HEAD', (copy) => fs.statSync(path.join(copy.root, 'target/a.o')).mtimeMs)).toBe(1_000_000);
  });

  it('copies ignored files unless told not to, and writes through no link', async () => {
    const outside = scratchDir({ 'f.txt': 'theirs' });
    const root = scratchRepo({ '.gitignore': 'gen/\n', 'gen/code.js': 'made', 'a.txt': 'mine' });
    fs.symlinkSync(path.join(root, 'a.txt'), path.join(root, 'absolute'));
    fs.symlinkSync(outside, path.join(root, 'outside'));
    commitAll(root);
    await withScratchCopy(root, 'HEAD', (copy) => {
      expect(readFile(copy.root, 'gen/code.js')).toBe('made');
      writeFiles(copy.root, { 'gen/code.js': 'rebuilt', absolute: 'changed' });
      expect(() => copy.write('outside/f.txt', 'x')).toThrow('outside the scratch copy');
    });
    expect([readFile(root, 'gen/code.js'), readFile(root, 'a.txt'), readFile(outside, 'f.txt')]).toEqual(['made', 'mine', 'theirs']);
    await withScratchCopy(root, 'HEAD', (copy) => expect(fs.existsSync(path.join(copy.root, 'gen'))).toBe(false), { leaveOut: ['gen/'] });
  });

  it('loads installed packages from the project, and workspace packages from the copy', async () => {
    const root = scratchRepo({ '.gitignore': 'node_modules\n', 'packages/core/index.js': 'module.exports = "user"' });
    writeFiles(root, { 'node_modules/dep/index.js': 'module.exports = "dep"', 'node_modules/@app/.keep': '' });
    fs.symlinkSync('../../packages/core', path.join(root, 'node_modules/@app/core'));
    await withScratchCopy(root, 'HEAD', (copy) => {
      copy.write('packages/core/index.js', 'module.exports = "copy"');
      expect(output(copy, 'node', '-p', 'require("dep") + " " + require("@app/core")')).toBe('dep copy');
    });
  });

  it('turns both kinds of editable Python install to the copy', async () => {
    const root = scratchRepo({ '.gitignore': '.venv\n', 'src/one/__init__.py': 'V = "user"', 'lib/two.py': 'V = "user"' });
    execFileSync('python3', ['-m', 'venv', '--without-pip', '.venv'], { cwd: root });
    const site = path.join(root, '.venv/lib', fs.readdirSync(path.join(root, '.venv/lib'))[0] ?? '', 'site-packages');
    writeFiles(site, {
      'one.pth': `${root}/src\nimport __editable___two_finder\n`,
      '__editable___two_finder.py': [
        'import sys, importlib.util',
        `MAPPING = {"two": "${root}/lib/two"}`,
        'class Finder:',
        '    def find_spec(name, *_): return importlib.util.spec_from_file_location(name, MAPPING[name] + ".py") if name in MAPPING else None',
        'sys.meta_path.append(Finder)',
      ].join('\n'),
    });
    await withScratchCopy(root, 'HEAD', (copy) => {
      for (const file of ['src/one/__init__.py', 'lib/two.py']) copy.write(file, 'V = "copy"');
      expect(output(copy, '.venv/bin/python', '-c', 'import one, two; print(one.V, two.V)')).toBe('copy copy');
    });
  });

  it.each(['SIGKILL', 'SIGINT'])('leaves the project as it was after %s, and neither a copy nor a looping test', async (signal) => {
    const root = scratchRepo({ 'a.txt': 'mine' });
    const script = `import { withScratchCopy } from '${REPO_ROOT}/default/dist/evidence/scratch/copy.js';
      import { runProcess } from '${REPO_ROOT}/default/dist/shared/process.js';
      await withScratchCopy('.', 'HEAD', (copy) => {
        copy.write('a.txt', 'fault');
        const talk = ({ pid }) => setImmediate(() => { console.log(JSON.stringify([copy.root, pid])); process.kill(process.pid, '${signal}'); });
        return runProcess(['node', '-e', 'setTimeout(() => {}, 120_000)'], { cwd: copy.root, timeoutMs: 120_000, talk });
      });`;
    const killed = await run(root, ['node', '--input-type=module', '-e', script], { env: { TMPDIR: os.tmpdir() } });
    const [copy, pid] = JSON.parse(killed.stdout);
    expect(copy).toContain('ring-scratch-');
    expect(git(root, 'status', '--porcelain')).toBe('');
    // In a container, nothing may collect a process that has ended.
    const isAlive = async () => /^\s*[^Z\s]/.test((await run(root, ['ps', '-o', 'stat=', '-p', String(pid)])).stdout);
    await expect.poll(async () => [fs.existsSync(copy), await isAlive()], { timeout: 30_000 }).toEqual([false, false]);
  });

  it('removes a copy whose process has ended', async () => {
    const home = fs.mkdtempSync(path.join(os.tmpdir(), `ring-scratch-${pidScope()}-${2 ** 22 + 1}-`));
    await withScratchCopy(scratchRepo({ 'a.txt': 'mine' }), 'HEAD', () => undefined);
    expect(fs.existsSync(home)).toBe(false);
  });

  it('keeps a copy whose process it cannot see, as from a sandbox, until it is a week old', async () => {
    const root = scratchRepo({ 'a.txt': 'mine' });
    const unseenPid = 2 ** 22 + 1;
    const [live, old] = [1, 8].map((days) => {
      const home = fs.mkdtempSync(path.join(os.tmpdir(), `ring-scratch-${pidScope()}1-${unseenPid}-`));
      const time = new Date(Date.now() - days * 24 * 3600 * 1000);
      fs.utimesSync(home, time, time);
      return home;
    });
    await withScratchCopy(root, 'HEAD', () => undefined);
    expect([fs.existsSync(live), fs.existsSync(old)]).toEqual([true, false]);
    fs.rmdirSync(live);
  });
});
