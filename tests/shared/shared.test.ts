import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeAtomic } from '../../scripts/shared/atomic-file.js';
import { extractAnswer } from '../../scripts/agents/briefs/record.js';
import { joinWords, splitWords } from '../../scripts/shared/command-line.js';
import { configSchema, readConfig } from '../../scripts/project/config.js';
import { pidScope } from '../../scripts/shared/is-running.js';
import { withLock } from '../../scripts/shared/lock.js';
import { s } from '../../scripts/shared/schema.js';
import { changedFiles, snapshotTree } from '../../scripts/git/tree.js';
import { matches } from '../../scripts/shared/validate.js';
import { REPO_ROOT, git, readFile, ring, run, scratchDir, scratchRepo, writeFiles } from '../support/project.js';

test('the validator that needs no package agrees with ajv', () => {
  const nested = s.object({
    a: s.anyOf([s.integer({ maximum: 90 }), s.record(s.string({ minLength: 2, maxLength: 3 })), s.null()]),
    b: s.optional(s.array(s.boolean(), { maxItems: 1 })),
  });
  const leaf = fc.constantFrom(null, true, 1, 85, 90.5, 101, '', ' ', 'api', 'ab', '😀😀', 'https://example.com');
  const key = fc.constantFrom('a', 'b', 'service_type', 'test_command', 'coverage_threshold', 'standards', 'url', 'path', 'constructor');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(key, tie('value'), { maxKeys: 2, noNullPrototype: true }),
    ),
  }));
  for (const schema of [configSchema, nested]) {
    const ajv = new Ajv({ ownProperties: true }).compile(JSON.parse(JSON.stringify(schema)));
    const verdicts = fc.sample(value, { seed: 3, numRuns: 3000 }).map((sample) => {
      expect(matches(schema, sample), JSON.stringify(sample)).toBe(ajv(sample));
      return ajv(sample);
    });
    expect(new Set(verdicts).size).toBe(2);
  }
});

test('a config with a misspelt key or a newer format says so', () => {
  const read = (config: string) => () => readConfig(scratchDir({ '.ring/config.json': config }));
  expect(read('{"serviceType": "api"}')).toThrow('serviceType is not a known key (did you mean service_type?)');
  expect(read('{"format_version": 2}')).toThrow('Update Ring');
  expect(read('\ufeff{"service_type": "cli"}\r\n')()).toEqual({ service_type: 'cli' });
});

describe('command lines', () => {
  const characters = fc.constantFrom(...'ab -\'"\\$`;&|<>(){}#!\n=');

  test('split as a real shell splits them, or not at all', () => {
    const lines = fc
      .sample(fc.string({ unit: characters, maxLength: 9 }), { seed: 5, numRuns: 4000 })
      .filter((line) => splitWords(line)?.length);
    const script = lines.map((line) => `printf '%s\\0' ${line.trim()}; printf '\\1'`).join('\n');
    const byShell = execFileSync('sh', { input: script, encoding: 'utf8' })
      .split('\x01')
      .slice(0, -1)
      .map((words) => words.split('\0').slice(0, -1));
    expect(lines.length).toBeGreaterThan(100);
    expect(lines.map(splitWords)).toEqual(byShell);
  });

  test('join so that they split back', () => {
    fc.assert(
      fc.property(fc.array(fc.string({ unit: characters })), (words) => void expect(splitWords(joinWords(words))).toEqual(words)),
      { seed: 5 },
    );
  });
});

test("an agent's answer is its last JSON block", () => {
  expect(extractAnswer('Like so:\n```json\n{"a": 1}\n```\nBut:\n```JSON\n{"a": "```"}\n```\nBye')).toEqual({ a: '```' });
  expect(extractAnswer('Done. {"a": 1}')).toEqual({ a: 1 });
  expect(extractAnswer('All good.')).toBe('the message has no JSON block');
});

describe('a snapshot', () => {
  test("runs none of the project's git hooks", () => {
    const root = scratchRepo();
    writeFiles(root, { '.git/hooks/post-index-change': '#!/bin/sh\ntouch .git/ran\n', 'a.txt': '' });
    fs.chmodSync(path.join(root, '.git/hooks/post-index-change'), 0o755);
    const ran = () => fs.existsSync(path.join(root, '.git/ran'));
    snapshotTree(root);
    expect(ran()).toBe(false);
    git(root, 'add', 'a.txt');
    expect(ran()).toBe(true);
  });

  test('sees untracked files, leaves out ignored ones, and writes nothing in .git', () => {
    const root = scratchRepo({ 'a.txt': 'a', 'b.txt': 'b\n'.repeat(9), '.gitignore': '*.log\n' });
    const objects = git(root, 'count-objects');
    const before = snapshotTree(root);
    fs.renameSync(path.join(root, 'b.txt'), path.join(root, 'c d.txt'));
    writeFiles(root, { 'a.txt': 'A', 'new é.txt': '', 'x.log': '', 'node_modules/m/i.js': '', 'docs/dev-cycle/current-cycle.json': '' });
    expect(changedFiles(root, before, snapshotTree(root))).toEqual([
      { path: 'a.txt', status: 'modified' },
      { path: 'c d.txt', status: 'renamed', oldPath: 'b.txt' },
      { path: 'new é.txt', status: 'added' },
    ]);
    expect([git(root, 'count-objects'), git(root, 'diff', '--cached'), git(root, 'status', '--short', '.ring')]).toEqual([objects, '', '']);
  });
});

describe('the lock', () => {
  test('lets one process in at a time', async () => {
    const root = scratchDir({ count: '0' });
    const script = `import fs from 'node:fs'; import { withLock } from ${JSON.stringify(path.join(REPO_ROOT, 'default/dist/shared/lock.js'))};
      for (let i = 0; i < 5; i++) await withLock('.', 'x', async () => {
        const seen = Number(fs.readFileSync('count', 'utf8'));
        await new Promise((resolve) => setTimeout(resolve, 5));
        fs.writeFileSync('count', String(seen + 1));
      }, 60000);`;
    await Promise.all(Array.from({ length: 4 }, () => run(root, [process.execPath, '--input-type=module', '-e', script])));
    expect(readFile(root, 'count')).toBe('20');
  });

  test('is taken at once from a dead process, and not from a live one', async () => {
    const ticketOf = (pid: number) => ({ [`.ring/locks/x/${pid}-${pidScope()}-99`]: '' });
    expect(await withLock(scratchDir(ticketOf(spawnSync('true').pid)), 'x', () => 'ran', 0)).toBe('ran');
    await expect(withLock(scratchDir(ticketOf(process.pid)), 'x', () => 'ran', 0)).rejects.toThrow(`process ${process.pid}`);
  });
});

test('a write that fails leaves the old file', () => {
  const dir = scratchDir({ state: 'old', [`state.${process.pid}.ring-tmp/in-the-way`]: '' });
  expect(() => writeAtomic(path.join(dir, 'state'), 'new')).toThrow('The file is as it was');
  expect(readFile(dir, 'state')).toBe('old');
});

test('a bad call exits 2 with the cause, also as JSON', async () => {
  const dir = scratchDir();
  expect(await ring(dir, ['cycle', 'stauts'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean "ring cycle status"?'),
  });
  expect(await ring(dir, ['tasks', 'check'])).toMatchObject({ code: 2, stderr: expect.stringContaining('Usage: ring tasks check FILE') });
  expect((await ring(dir, ['tasks', 'check', 'x.md', '--json'])).json).toEqual({ error: 'x.md does not exist.' });
});
