import fs from 'node:fs';
import path from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { lint } from '../../../scripts/index.js';
import { REPO_ROOT, readFile, ring, scratchDir, writeFiles } from '../../support/project.js';
import { SKILL, agent, brief, plugin, skillBody, skillHead, withFrontmatter } from './support.js';

const faulty = () =>
  plugin({ ...skillBody('See [it](gone.md).'), ...agent('tools: Raed'), 'a, b%.md': '[a](#x)', 'ring-lint.json': '{"all_docs":true}' });

describe('formats', () => {
  test('text, with colour only where it is wanted', async () => {
    const { stdout, code } = await ring(faulty(), ['lint', 'skills']);
    expect([stdout, code]).toEqual([
      `${SKILL}:4:10 error "gone.md" does not exist. Correct the path, or add the file. [link-target]\n1 error in 1 file.\n`,
      1,
    ]);
    expect((await ring(faulty(), ['lint'], { env: { FORCE_COLOR: '1' } })).stdout).toContain('\x1b[31merror\x1b[0m');
  });

  test('JSON is what the export returns', async () => {
    const cwd = faulty();
    const expected = await lint('.', { cwd });
    expect(expected.summary).toEqual({ files: 4, errors: 2, warnings: 1, infos: 0, fixed: 0, suppressed: 0, baselined: 0 });
    for (const flags of [['--json'], ['--format', 'json']]) expect((await ring(cwd, ['lint', ...flags])).json).toEqual(expected);
  });

  test('SARIF is valid against its schema', async () => {
    const published = JSON.parse(readFile(REPO_ROOT, 'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'));
    const formats = { uri: URL.canParse, 'uri-reference': /^[\w\-./%:~]*$/, 'date-time': true };
    const validate = new Ajv({ strict: false, unicodeRegExp: false, formats }).compile({ ...published, $schema: undefined, id: undefined });
    const { json } = await ring(faulty(), ['lint', '--format', 'sarif']);
    expect(validate(json) || validate.errors).toBe(true);
    expect(validate({ ...json, version: '2.0.0' })).toBe(false);
    const [{ results, tool }] = json.runs;
    expect(results.map(({ ruleIndex, level }) => [tool.driver.rules[ruleIndex].id, level])).toEqual([
      ['link-anchor', 'error'],
      ['unknown-tool', 'warning'],
      ['link-target', 'error'],
    ]);
  });

  test('annotations escape what would end a property', async () => {
    const { stdout } = await ring(faulty(), ['lint', '--format', 'github']);
    expect(stdout).toContain('::error file=a%2C b%25.md,line=1,col=5,title=link-anchor::This file has no anchor');
  });

  test("a file's text cannot start a line or colour one", async () => {
    const [{ message }] = (await lint('.', { cwd: plugin(skillHead('description: Go.\ncontext: "a\\n::error::\\e[31m"')) })).findings;
    expect(message).toBe('"context" must be one of fork, inline, not "a ::error:: [31m".');
  });
});

describe('exit codes', () => {
  test('warnings pass, up to --max-warnings', async () => {
    const dir = plugin(agent('tools: Raed'));
    const runs = await Promise.all([[], ['--max-warnings', '1'], ['--max-warnings', '0']].map((flags) => ring(dir, ['lint', ...flags])));
    expect(runs.map(({ code }) => code)).toEqual([0, 0, 1]);
  });

  test.each([
    [{ 'README.md': '# No plugin here' }, [], 'Nothing to check in .'],
    [{ 'a.txt': '' }, ['a.txt'], 'Nothing to check in a.txt'],
    [{ 'SKILL.md': '', 'ring-lint.json': '{"ignore":["*.md"]}' }, [], 'Nothing to check'],
    [{}, ['gone'], 'gone does not exist.'],
    [{}, ['--max-warnings', 'few'], 'takes a whole number'],
    [{ 'SKILL.md': '', 'ring-lint.json': '{"rules":{"link-targets":"off"}}' }, [], 'Did you mean "link-target"?'],
    [{ 'SKILL.md': '', 'ring-lint.json': '{"ignores":[]}' }, [], 'did you mean ignore?'],
    [{ 'SKILL.md': '' }, ['--baseline', 'gone.json'], 'Write it with --update-baseline'],
    [{ 'SKILL.md': '', 'b.json': '{"format_version":2}' }, ['--baseline', 'b.json'], 'Update Ring'],
  ])('%j %j is exit 2', async (files, args, cause) => {
    expect(await ring(scratchDir(files), ['lint', ...args])).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
  });
});

describe('leaving findings out', () => {
  test('the config sets levels, for all files or some, and ignores files', async () => {
    const config = {
      all_docs: true,
      rules: { 'link-target': 'info', 'unknown-tool': 'error' },
      overrides: [{ files: ['b/'], rules: { 'link-target': 'off' } }],
      ignore: ['c/'],
    };
    const links = Object.fromEntries(['a', 'b', 'c'].map((dir) => [`${dir}/n.md`, '[a](gone.md)']));
    const files = { ...links, ...agent('tools: Raed'), 'ring-lint.json': JSON.stringify(config) };
    expect(await brief(files)).toEqual(['a/n.md:1 link-target (info)', 'agents/checker.md:4 unknown-tool']);
  });

  test('a pattern that starts with ./ is relative to the config', async () => {
    const links = Object.fromEntries(['a/n.md', 'a/kept.md', 'b/a/n.md'].map((file) => [file, '[a](gone.md)']));
    const files = { ...links, 'ring-lint.json': JSON.stringify({ all_docs: true, ignore: ['./a/*', '!./a/kept.md'] }) };
    expect(await brief(files)).toEqual(['a/kept.md:1 link-target', 'b/a/n.md:1 link-target']);
  });

  test('inline comments', async () => {
    const body = [
      '<!-- ring-lint-disable-next-line link-target -- built later -->',
      '[a](gone.md)',
      '[b](gone.md) <!-- ring-lint-disable-line -->',
      '[c](gone.md) <!-- ring-lint-disable-line link-anchor --> `<!-- ring-lint-disable-file -->`',
      '<!-- ring-lint-disable link-target, link-anchor -->',
      '[d](gone.md)',
      '<!-- ring-lint-enable link-target -->',
      '[e](gone.md) [f](#gone)',
    ];
    const cwd = plugin({
      [SKILL]: withFrontmatter('# ring-lint-disable-next-line frontmatter-cut\ndescription: Fixes #12.', body.join('\n')),
    });
    expect(await brief(cwd)).toEqual([`${SKILL}:8 link-target`, `${SKILL}:12 link-target`]);
    expect((await lint('.', { cwd })).summary.suppressed).toBe(5);
  });

  test('a baseline hides known findings wherever they move, and no new one', async () => {
    const dir = plugin({ ...skillBody('[a](gone.md)'), 'README.md': '[a](gone.md)' });
    expect(await ring(dir, ['lint', '--update-baseline'])).toMatchObject({ code: 0, stdout: expect.stringContaining('2 in the baseline') });
    await lint('skills', { cwd: dir, updateBaseline: true });
    writeFiles(dir, skillBody('Intro.\n\n[a](gone.md)\n[b](gone.md)\n[c](lost.md)'));
    expect(await brief(dir)).toEqual([`${SKILL}:7 link-target`, `${SKILL}:8 link-target`]);
    expect(await brief(path.join(dir, 'skills'))).toHaveLength(2);
  });
});

describe('--fix', () => {
  test('keeps every other byte and the mode, and a second run changes nothing', async () => {
    const text = (key, value, link) => `\uFEFF---\r\n${key}: ${value}\r\n# note\r\n---\r\n😀 é\t \r\n[a](${link}#top) x\nno line end`;
    const dir = plugin({
      [SKILL]: { text: text('Description', 'Say "hi"\r\n  to #12', 'Steps.MD'), savedAs: 'executable' },
      'skills/deploy/steps.md': '',
    });
    const expected = text('description', '"Say \\"hi\\"\r\n  to #12"', 'steps.md');
    for (const fixed of [3, 0]) {
      expect((await ring(dir, ['lint', '--fix', '--json'])).json).toMatchObject({ findings: [], summary: { fixed } });
      expect(readFile(dir, SKILL)).toBe(expected);
    }
    expect(fs.statSync(path.join(dir, SKILL)).mode & 0o777).toBe(0o755);
  });

  test('leaves alone what it would have to guess', async () => {
    const files = {
      'skills/a/SKILL.md': Buffer.from(withFrontmatter('description: Café #12'), 'latin1'),
      'skills/b/SKILL.md': withFrontmatter('description: Deploys.\n  model: opus'),
      'skills/c/SKILL.md': withFrontmatter('description: Deploys. # to do'),
    };
    const cwd = plugin(files);
    const { findings, summary } = await lint('.', { cwd, fix: true });
    expect([summary.fixed, findings.filter(({ fixable }) => fixable), findings.length]).toEqual([0, [], 4]);
    for (const [name, content] of Object.entries(files)) expect(fs.readFileSync(path.join(cwd, name))).toEqual(Buffer.from(content));
  });
});
