import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { check, diff } from '../../../scripts/workflows/release/actions.js';
import { describeFacts } from '../../../scripts/workflows/release/describe.js';
import { draftGuide } from '../../../scripts/workflows/release/draft.js';
import { REPO_ROOT, commitAll, git, readFile, ring, scratchDir, scratchRepo, writeFiles } from '../../support/project.js';
import { completed, factsOf, factsOfChange, releasedService } from './fixtures.js';

const { dir, breaking } = releasedService();
const facts = await factsOf(dir, 'v1.0.0', 'v1.1.0');
const template = (language: string) => readFile(REPO_ROOT, `default/skills/release-guide/references/${language}.md`);
const guide = completed(draftGuide(facts, 'en'), template('en'), breaking);

async function problems(text: string | Buffer, refs: string[] = []) {
  const { json } = await check({ cwd: dir, clone: false }, path.join(scratchDir({ 'guide.md': text }), 'guide.md'), refs);
  return json.findings.map(({ rule, message }) => `${rule}: ${message}`);
}
const barless = (text: string) => text.replace(/^\| ?| ?\|$/gm, '');
const saying = (sentence: string) => guide.replace('### Why It Changed', `${sentence}\n\n### Why It Changed`);

test('both languages go from draft to notes/releases, and nothing is overwritten unasked', async () => {
  const { dir, breaking } = releasedService();
  const release = (...args: string[]) => ring(dir, ['release', ...args]);
  const { drafts } = (await release('draft', 'v1.0.0', 'v1.1.0', '--language', 'both', '--json')).json;
  const texts = ['en', 'pt-br'].map((language, index) => completed(fs.readFileSync(drafts[index], 'utf8'), template(language), breaking));
  fs.writeFileSync(drafts[0], texts[0]);
  expect(await release('save', ...drafts)).toMatchObject({ code: 1, stderr: expect.stringContaining('Nothing was saved') });
  expect(fs.existsSync(path.join(dir, 'notes'))).toBe(false);
  fs.writeFileSync(drafts[1], texts[1]);
  expect((await release('check', drafts[1])).stdout).toMatch(
    /^The guide agrees[^]*v1\.0\.0\.\.\.v1\.1\.0[^]*Dados 💾 1[^]*Rollback: Condicional, by its riskiest section\. The guide says: \w[^]*1 assumption[^]*-1\.1\.0_pt-br\.md\n$/,
  );
  const { saved } = (await release('save', ...drafts, '--json')).json;
  expect(saved.map((file) => readFile(dir, file))).toEqual(texts);
  expect(fs.readdirSync(path.join(dir, '.ring/drafts'))).toEqual([]);
  expect(await release('save', saved[0])).toMatchObject({ code: 1, stderr: expect.stringContaining('--overwrite') });
});

test.each([
  ['a migration only in the inventory', guide.replace('002_drop_notes and', ''), /^left-out: .*002_drop_notes/],
  [
    'a breaking commit only in a comment',
    guide.replace(`and ${breaking.slice(0, 7)}`, `<!-- ${breaking} -->`),
    /^left-out: The breaking commit/,
  ],
  ['a variable left out', guide.replace(/.*`OLD_URL`.*\n/, ''), /^left-out: The variable OLD_URL \(removed, src\/server.js:2\)/],
  ['an invented file', saying('See `src/cache.js:4`.'), /^not-in-diff: src\/cache.js .* no such file/],
  ['an unchanged file', saying('See [it](src/util.js).'), /^not-in-diff: src\/util.js did not change/],
  ['an unchanged line', saying('See server.js:24.'), /^not-in-diff: server.js:24 .* changed lines are 2-3/],
  ['a line past the end', saying('See `Dockerfile:3`.'), /^not-in-diff: Dockerfile:3/],
  ['a false mark', saying('See `src/util.js:9` (unchanged).'), /^not-in-diff: src\/util.js has no line 9/],
  ['an invented variable', saying('Set `CACHE_TTL=5` (unchanged).'), /^not-in-diff: CACHE_TTL .* nor anywhere/],
  ['an unchanged constant', saying('MAX_ROWS rose.'), /^not-in-diff: MAX_ROWS did not change/],
  ['an invented migration', saying('Run `003_add_cache`.'), /^not-in-diff: 003_add_cache/],
  ['an invented commit', saying('From abc1234.'), /^not-in-diff: abc1234/],
  ['an invented route', saying('Call `POST /v2/refunds/:id`.'), /^not-in-diff: POST \/v2\/refunds/],
  ['an invented log message', guide.replace('`queue <name> is full`', 'queue overflow'), /^not-in-diff: .*"queue overflow"/],
  ['a safe rollback that loses data', guide.replaceAll('Conditional', 'Safe'), /^rollback: .*002_drop_notes/],
  ['a matrix that disagrees', guide.replace('| Conditional |', '| Safe |'), /^structure: Section 1 rates/],
  ['an empty part', guide.replace(/(### Client Impact\n)[^#]*/, '$1\n'), /^structure: Section 1: it lacks "Client Impact"/],
  ['no context', guide.replace('💾]\n\nText', '💾]'), /^structure: .*paragraph of context/],
  ['a wrong count', guide.replace('💾 | 1', '💾 | 2'), /^structure: The summary counts 2 for Data/],
  ['an assumption with no way to validate it', saying('**ASSUMPTION:** few rows.'), /^structure: This ASSUMPTION/],
  ['the same in small letters', saying('**Assumption:** few rows.'), /^structure: This ASSUMPTION/],
  ['an invented log message in a table with no outer bars', barless(guide.replace('is full', 'overflow')), /^not-in-diff: .*overflow/],
  ['a placeholder', saying('{{later}}'), /^placeholder/],
])('rejects %s', async (_, text, message) => {
  expect(await problems(text)).toEqual([expect.stringMatching(message)]);
});

test('accepts context that is marked, and text that only looks like a citation', async () => {
  const sentence =
    '`src/util.js:1` (unchanged) and `MAX_ROWS` (unchanged) stay. Node.js at db.internal:5432, `example.com/lib/v2`, https://example.com/a/b.js, 10:30, and/or. ' +
    'Edit your `.env`, `values.yaml` and `PG_POOL=5` (external).\n\n' +
    '```sh\npsql $DATABASE_URL -f ops/backup.sql\n```';
  expect(await problems(Buffer.from(`\uFEFF${saying(sentence).replaceAll('\n', '\r\n')}`, 'utf16le'))).toEqual([]);
});

test.each([
  ['escaped punctuation', guide.replace(/^## 1\.(.*)\[(.*)\]/m, '## 1\\.$1\\[$2\\]')],
  ['bold headings', guide.replace(/^(#+) (.*)/gm, '$1 **$2**')],
  ['parts as starred bullets', guide.replace(/^### (.*)/gm, '*   __$1__')],
  ['tables with no outer bars', barless(guide)],
  ['a wrapped label', guide.replace('HOW TO VALIDATE', 'How to\nvalidate')],
])('accepts a guide that an editor saved with %s', async (_, text) => {
  expect(text).not.toBe(guide);
  expect(await problems(text)).toEqual([]);
});

test("a guide in a team's own layout is held to the facts, given the range", async () => {
  const own = `# 1.1\n\nRun 002_drop_notes.up.sql. Rename OLD_URL. See ${breaking}.\n`;
  await expect(problems(own)).rejects.toThrow('Name the range');
  expect(await problems(own, ['v1.0.0', 'v1.1.0'])).toEqual([
    expect.stringContaining('QUEUE_URL'),
    expect.stringContaining('but not its sections'),
  ]);
  expect(await problems(guide, ['HEAD~', 'HEAD'])).toContainEqual(expect.stringMatching(/^range: /));
});

test('the diff numbers its lines, leaves tests out and comes in pages', async () => {
  const dir = scratchRepo({ 'a.js': 'one\ntwo\n' });
  writeFiles(dir, { 'a.js': 'zero\none\n', 'a.test.js': 'x\n', 'b.txt': `${'y'.repeat(99)}\n`.repeat(300) });
  commitAll(dir);
  git(dir, 'config', 'diff.external', 'false');
  const page = async (skip: number) => (await diff({ cwd: dir, clone: false }, ['HEAD~', 'HEAD'], [], skip)).text;
  const first = await page(0);
  expect(first).toMatch(/^=== a\.js \(modified\)\n@@\n1\+zero\n2 one\n2-two\n=== b\.txt/);
  const both = `${first}\n${await page(Number(/--skip (\d+)/.exec(first)[1]))}`;
  expect(both.match(/^\d+(?=\+y)/gm).map(Number)).toEqual(Array.from({ length: 300 }, (_, index) => index + 1));
});

test.each([
  ['package.json', (version) => `\uFEFF{"name":"@acme/shop","version":"${version}"}`],
  ['Cargo.toml', (version) => `[package]\r\nname = "shop"\r\nversion = "${version}"\r\n`],
])('%s names the guide, and its version is only a hint', async (file, manifest) => {
  const found = await factsOfChange({ [file]: manifest('1.3.0') }, { [file]: manifest('1.4.0') });
  expect(found).toMatchObject({ project: 'shop', version: null, guide_files: { en: expect.stringContaining('_shop-') } });
  expect(draftGuide(found, 'en')).toMatch(/^# Ops Update Guide — shop — /);
  expect(describeFacts(found, false)).toContain(`${file} says 1.4.0 at HEAD`);
  expect(describeFacts(await factsOfChange({ [file]: manifest('1.3.0') }, { 'a.txt': 'a' }), false)).toContain('still says 1.3.0');
});

test("a Go module's name has no major version, and a broken manifest leaves the repository's", async () => {
  expect((await factsOfChange({ 'a.txt': '' }, { 'go.mod': 'module example.com/shop/v3\n' })).project).toBe('shop');
  const { project, repository } = await factsOfChange({ 'a.txt': '' }, { 'package.json': '{' });
  expect(project).toBe(repository);
});

test('the header and the preview say what the mode means', async () => {
  const { text } = await check({ cwd: dir, clone: false }, path.join(scratchDir({ 'guide.md': guide }), 'guide.md'), []);
  expect(text).toContain('STRICT_NO_TOUCH (read from local commits, with nothing fetched)');
});
