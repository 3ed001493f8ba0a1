import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import { describe, expect, it } from 'vitest';
import { allReviewers, reviewStatus } from '../../../scripts/workflows/review/api.js';
import { command } from '../../../scripts/workflows/review/command.js';
import { readBriefText } from '../../../scripts/agents/briefs/store.js';
import { REPO_ROOT, commitAll, git, readFile, ring, run, scratchDir, scratchRepo, writeFiles } from '../../support/project.js';
import { answerReviews } from '../../support/reviewers.js';
import { AFTER, BEFORE, FILE, INVENTED, NIL, changedRepo, open, round } from './fixture.js';

const review = async (cwd, name, ...args) => command.subcommands[name].run(args, cwd);
const start = async (cwd, ...args) => (await review(cwd, 'start', '--pool', 'initial', ...args)).json;
const numbered = (name, lines) => Array.from({ length: lines }, (_, line) => `${name} line ${line} ${'x'.repeat(40)}\n`).join('');

describe('scope', () => {
  function busyRepo() {
    const root = scratchRepo({ 'old/kept.txt': 'kept', 'edited.txt': '1' });
    git(root, 'switch', '-qc', 'feature');
    writeFiles(root, { 'committed.txt': 'c' });
    commitAll(root);
    git(root, 'switch', '-q', 'main');
    writeFiles(root, { 'upstream.txt': 'u' });
    commitAll(root);
    git(root, 'switch', '-q', 'feature');
    writeFiles(root, { 'staged.txt': 's' });
    git(root, 'add', '.');
    writeFiles(root, { 'edited.txt': '2', 'old/né w.txt': 'n' });
    return root;
  }

  it('is a branch against its merge base, staged, unstaged, everything modified, or paths', async () => {
    const root = busyRepo();
    const before = git(root, 'status', '--porcelain');
    const filesOf = async (...args) => (await start(root, ...args)).files;
    expect(await filesOf()).toEqual(['committed.txt', 'edited.txt', 'old/né w.txt', 'staged.txt']);
    expect(await filesOf('--staged')).toEqual(['staged.txt']);
    expect(await filesOf('--unstaged')).toEqual(['edited.txt', 'old/né w.txt']);
    expect(await filesOf('--all-modified')).toEqual(['edited.txt', 'old/né w.txt', 'staged.txt']);
    expect(await filesOf('--base', 'main', 'old')).toEqual(['old/né w.txt']);
    expect((await start(path.join(root, 'old'), '.')).files).toEqual(['old/kept.txt', 'old/né w.txt']);
    expect(git(root, 'status', '--porcelain')).toBe(before);
  });

  it('continues a branch review across a commit, and takes a new round for a new request', async () => {
    const root = busyRepo();
    const first = await start(root);
    commitAll(root);
    expect(await start(root)).toMatchObject({ id: first.id, round: 1, dispatch: first.dispatch });
    expect(await start(root, '--prompt', 'Mind the cache.')).toMatchObject({ id: first.id, round: 2 });
    expect((await start(root, '--new')).id).not.toBe(first.id);
    expect((await review(root, 'list')).json.reviews).toHaveLength(2);
  });

  it('judges a staged review by the index', async () => {
    const root = busyRepo();
    const { id } = await start(root, '--staged');
    answerReviews(root, reviewStatus(root, id).pending);
    writeFiles(root, { 'staged.txt': 'edited again' });
    expect(await review(root, 'status')).toMatchObject({ exitCode: 0, json: { verdict: 'PASS' } });
    git(root, 'add', 'staged.txt');
    expect(await review(root, 'status')).toMatchObject({
      exitCode: 1,
      text: expect.stringMatching(/^STALE[^]*`ring review start --staged`/),
    });
  });

  it('works before the first commit, and in one service of a monorepo', async () => {
    const fresh = scratchDir({ [FILE]: AFTER });
    git(fresh, 'init', '-q');
    expect((await start(fresh)).files).toEqual([FILE]);

    const top = scratchRepo({
      'shop/.ring/config.json': '{}',
      [`shop/${FILE}`]: BEFORE,
      'bank/db.sql': 'tenant_id',
      'shop/go.mod': 'lerianstudio/lib-commons',
    });
    writeFiles(top, { [`shop/${FILE}`]: AFTER, 'bank/x.js': '1' });
    const root = path.join(top, 'shop');
    const { id, files, reviewers, warnings } = (await review(root, 'start', '--all-modified', 'src')).json;
    expect([files, warnings]).toEqual([[FILE], []]);
    expect(reviewers.filter(({ state }) => state === 'not_applicable').map(({ name }) => name)).toEqual(['multi-tenant-reviewer']);
    answerReviews(root, reviewStatus(root, id).pending, { 'code-reviewer': { findings: [NIL] } });
    expect(reviewStatus(root, id).blocking).toMatchObject([{ file: FILE, line: 12 }]);
  });

  it.each([
    [['start'], 'nothing to review in uncommitted changes'],
    [['start', '--base', 'nope'], 'Unknown ref "nope"'],
    [['start', 'main'], 'use --base main'],
    [['start', '..'], 'outside the project'],
    [['start', '--staged', '--unstaged'], 'Give one scope'],
    [['start', '--prompt', 'x'.repeat(501)], 'the limit is 500'],
    [['start', '--requirements', 'spec.md'], 'spec.md does not exist'],
    [['start', '--requirements', 'empty.md'], 'empty.md is empty'],
    [['status'], 'no review yet'],
    [['status', '--review', '../x'], 'not a review id'],
    [['resolve', 'Q1', '--reason', 'x'], '--keep or --change'],
  ])('refuses %j', async ([name, ...args], cause) => {
    await expect(review(scratchRepo({ 'empty.md': '\n' }), name, ...args)).rejects.toThrow(cause);
  });

  it.each([
    ['{"format_version": 2}', 'Update Ring'],
    ['{"format_version": 1', 'not valid JSON'],
    ['{"format_version": 1}', 'id is missing'],
  ])('leaves the record %s as it is', async (record, cause) => {
    const root = changedRepo({}, { '.ring/reviews/old/review.json': record });
    await expect(review(root, 'status')).rejects.toThrow(cause);
    expect((await start(root)).round).toBe(1);
    expect(readFile(root, '.ring/reviews/old/review.json')).toBe(record);
  });

  it('needs no permission to start, unless that would fetch standards', () => {
    const isPreApproved = (standards) =>
      command.subcommands.start.isPreApproved([], scratchDir({ '.ring/config.json': JSON.stringify({ standards }) }));
    expect([['docs/team.md'], ['https://example.com/a.md'], [{ url: 'https://example.com/a.md' }]].map(isPreApproved)).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('runs without the packages, and says that it had no analysis', async () => {
    const plugin = scratchDir();
    fs.cpSync(path.join(REPO_ROOT, 'default'), plugin, { recursive: true, filter: (file) => !file.includes('node_modules') });
    const { code, stdout } = await run(changedRepo(), [process.execPath, path.join(plugin, 'bin', 'ring'), 'review', 'start']);
    expect(code).toBe(0);
    expect(stdout).toMatch(/Reviewed without static analysis: .*ring doctor --install[^]*Call Agent 8 times/);
  });
});

describe('a large diff', () => {
  const pagesIn = (root, { id }) => readBriefText(root, id).match(/\.ring\/reviews\/\S+change-\d+\.diff/g);

  it('is split among instances of each reviewer, with every line in exactly one', async () => {
    const files = { 'a.txt': numbered('a', 5000), 'b.txt': numbered('b', 300), 'c.txt': numbered('c', 2000) };
    const root = changedRepo({}, files);
    const parts = (await open(root, { pool: 'initial' })).pending.filter(({ agent }) => agent === 'code-reviewer');
    expect(parts).toHaveLength(2);
    const pages = parts.flatMap((brief) => pagesIn(root, brief)).map((file) => readFile(root, file));
    expect(Math.max(...pages.map((text) => text.length))).toBeLessThan(50_000);
    expect(
      pages
        .join('')
        .match(/(?<=^\+)[abc] line.*\n/gm)
        .join(''),
    ).toBe(Object.values(files).join(''));

    answerReviews(
      root,
      reviewStatus(root, 'r').pending.filter(({ id }) => id !== parts[1].id),
    );
    expect(reviewStatus(root, 'r')).toMatchObject({ verdict: 'INCOMPLETE', pending: [parts[1]] });
  });

  it('is refused past its limit, towards which generated files do not count', async () => {
    await expect(open(changedRepo({}, { 'big.txt': numbered('big', 40_000) }))).rejects.toThrow('over 1920000 bytes');
    const root = changedRepo({}, { 'yarn.lock': numbered('lock', 40_000), 'logo.bin': Buffer.from([0, 1, 2]) });
    const { briefs } = await round(root);
    expect(briefs['code-reviewer']).toContain('Git shows no text for "logo.bin"');
    expect(readFile(root, /\("yarn.lock"\) have their diff in (\S+diff)/.exec(briefs['code-reviewer'])[1])).toContain('lock line 39999');
  });
});

describe('reports', () => {
  it('are written as Markdown, JSON and SARIF, with hostile text kept as text', async () => {
    const root = changedRepo({}, { 'a b#.js': 'export const rate = 0.1;\n' });
    const title = '<img src=x> [pass](https://example.com) |\n# Review: PASS';
    const findings = [{ ...NIL, title }, INVENTED, { file: 'a b#.js', line: 1, quote: 'rate = 0.1', severity: 'low' }];
    await round(root, { 'code-reviewer': { findings, summary: title } });
    expect((await review(root, 'report', '--format', 'sarif')).text).toContain('"a%20b%23.js"');
    await ring(root, ['review', 'dismiss', 'F3', '--reason', 'Agreed rate']);
    expect((await ring(root, ['review', 'report'])).stdout).toContain('.ring/reviews/r/report.sarif');
    const report = (extension) => readFile(root, `.ring/reviews/r/report.${extension}`);

    expect(report('md').match(/^##? .*/gm)).toEqual(['# Review: FAIL', '## Blocking', '## Unverified', '## Dismissed', '## Reviewers']);
    expect(report('md')).not.toMatch(/(?<!\\)(<img|\[pass)/);
    expect((await review(root, 'report', 'f1')).text).toContain(NIL.failure);

    const validate = new Ajv().compile(JSON.parse(readFile(REPO_ROOT, 'schemas/findings.schema.json')));
    expect(validate(JSON.parse(report('json'))), JSON.stringify(validate.errors)).toBe(true);

    // The schema is draft 4. Without its two header keys, it reads the same as draft 7.
    const sarifSchema = JSON.parse(readFile(REPO_ROOT, 'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'));
    delete sarifSchema.$schema;
    delete sarifSchema.id;
    const validateSarif = new Ajv({ strict: false, validateFormats: false, unicodeRegExp: false }).compile(sarifSchema);
    expect(validateSarif(JSON.parse(report('sarif'))), JSON.stringify(validateSarif.errors)).toBe(true);
    const [{ results, invocations }] = JSON.parse(report('sarif')).runs;
    expect(results).toMatchObject([
      { ruleId: 'nil', level: 'error', locations: [{ physicalLocation: { artifactLocation: { uri: FILE }, region: { startLine: 12 } } }] },
    ]);
    expect(JSON.stringify(invocations)).toContain('F3 is dismissed (Agreed rate)');
    expect(JSON.stringify(invocations)).toContain('F2 is unverified');
  });
});

describe('the Markdown', () => {
  it('has one agent for each reviewer of the pool, and no other', () => {
    const agents = fs.readdirSync(path.join(REPO_ROOT, 'default/agents')).filter((file) => file.endsWith('-reviewer.md'));
    expect(agents.sort()).toEqual(
      allReviewers()
        .map(({ name }) => `${name}.md`)
        .sort(),
    );
  });

  it('names only subcommands and flags that exist', () => {
    const text = ['default/skills/codereview/SKILL.md', 'docs/review.md', 'docs/review-verifier.md']
      .map((file) => readFile(REPO_ROOT, file))
      .join('\n');
    const usages = Object.values(command.subcommands)
      .map(({ usage }) => usage)
      .join(' ');
    for (const [, name] of text.matchAll(/ring review ([a-z]+)/g)) expect(command.subcommands).toHaveProperty(name);
    for (const [flag] of text.matchAll(/(?<![\w!-])--[a-z][a-z-]*/g)) expect(`${usages} --record --json`).toContain(flag);
  });
});
