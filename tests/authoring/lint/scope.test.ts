// Which files are checked, and how findings are shown.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { asText } from '../../../scripts/authoring/lint/report/text.js';
import { RULES } from '../../../scripts/authoring/lint/rules/index.js';
import { lint } from '../../../scripts/index.js';
import { scratchDir } from '../../support/project.js';
import {
  SKILL,
  agent,
  brief,
  findingsIn,
  hooks,
  manifest,
  marketplace,
  plugin,
  skillBody,
  skillHead,
  withFrontmatter,
  write,
} from './support.js';

const DEAD = '[a](gone.png)';
const faulty = withFrontmatter('description: Fixes #12.');
const filesOf = async (...args) => (await brief(...args)).map((finding) => finding.split(':')[0]);

describe('documents', () => {
  const documents = ['README.md', 'CHANGELOG.md', 'docs/guide.md', 'docs/ja/README.md', 'skills/deploy/unused.md'];
  const dir = () => plugin({ ...skillBody('Keep docs/guide.md current.'), ...Object.fromEntries(documents.map((name) => [name, DEAD])) });

  test('that nothing loads are left alone, but for the README', async () => expect(await filesOf(dir())).toEqual(['README.md']));
  test('are checked on request', async () => expect(await filesOf(dir(), { allDocs: true })).toEqual(documents.toSorted()));
  test('are checked when they or their folder are named', async () =>
    expect(await filesOf(dir(), {}, ['CHANGELOG.md', 'docs/ja', 'skills'])).toEqual(['CHANGELOG.md', 'docs/ja/README.md']));

  test.each([
    '[a](references/a.md)',
    'Open `references/a.md`.',
    'a.md has more.',
    '`${CLAUDE_PLUGIN_ROOT}/skills/deploy/references/a.md`',
    '`{baseDir}/references/a.md`',
    'Pick one of `references/<name>.md`.',
  ])('%j sends the model to a reference, and on from there', async (body) => {
    const files = {
      'skills/deploy/references/a.md': `${DEAD} ../more/b.md`,
      'skills/deploy/more/b.md': DEAD,
      'skills/deploy/more/c.md': DEAD,
    };
    expect(await filesOf({ ...skillBody(body), ...files })).toEqual(['skills/deploy/more/b.md', 'skills/deploy/references/a.md']);
  });

  test("CLAUDE.md leads one step into the project's documents, and not into its history", async () => {
    const project = scratchDir({
      'CLAUDE.md': 'See docs/a.md and [the changes](CHANGELOG.md).',
      'docs/a.md': `${DEAD} See [b](b.md).`,
      'docs/b.md': DEAD,
      'CHANGELOG.md': DEAD,
    });
    expect(await filesOf(project)).toEqual(['docs/a.md']);
  });

  test("a project's prompt may link from the project's root", async () =>
    expect(await brief(scratchDir({ '.claude/commands/a.md': '[a](src/a.ts)', 'src/a.ts': '' }))).toEqual([]));
});

describe('skills', () => {
  test('copies for other clients, samples and archives are left alone, unless they are all there is', async () => {
    const copies = { '.codex/skills/a/SKILL.md': faulty, 'examples/a/SKILL.md': faulty, 'kit/skills/archive/a/SKILL.md': faulty };
    const market = {
      ...marketplace([{ name: 'kit', source: './kit' }]),
      ...skillBody('Go.', 'kit/'),
      '.codex/skills/b': { symlink: 'gone' },
    };
    expect(await brief({ ...market, ...copies })).toEqual([]);
    expect(await filesOf(scratchDir({ '.agents/skills/a/SKILL.md': faulty }))).toEqual(['.agents/skills/a/SKILL.md']);
  });

  test("a project's link to a plugin's skill is not reported twice", async () =>
    expect(await filesOf({ [SKILL]: faulty, '.claude/skills/deploy': { symlink: '../../skills/deploy' } })).toEqual([SKILL]));

  test("a skill's own prompt files are no agents", async () => {
    const files = { 'SKILL.md': withFrontmatter('description: Grades.', 'Hand over agents/grader.md.'), 'agents/grader.md': '# Grader\n' };
    expect(await brief(scratchDir(files))).toEqual([]);
    expect(await brief(files)).toEqual(['agents/grader.md:1 description-missing (info)']);
  });

  test('skills beside a root SKILL.md are checked', async () => {
    const files = { 'SKILL.md': withFrontmatter('description: Routes.'), 'Ship/SKILL.md': faulty, 'references/a/SKILL.md': faulty };
    expect(await brief(scratchDir(files))).toEqual(['Ship/SKILL.md:2 frontmatter-cut']);
  });
});

test.each([
  'node -e "require(process.argv[1])" hooks/go.js',
  'node "${CLAUDE_PLUGIN_ROOT}/hooks/go.js" hooks/go.js',
  '[ -f "${CLAUDE_PLUGIN_ROOT}/local.sh" ] && sh "${CLAUDE_PLUGIN_ROOT}/local.sh"',
])('the hook %s is fine', async (command) => expect(await brief({ ...hooks('Stop', command), 'hooks/go.js': '' })).toEqual([]));

test('a workflow goes by the name in its meta', async () => {
  const files = { 'workflows/run.js': 'export const meta = { name: "steps", description: "Runs." };' };
  expect(await brief({ ...files, ...skillBody('Use /kit:steps.\nUse /kit:stairs.') })).toEqual([`${SKILL}:5 unknown-name`]);
});

test('each finding points at its own line', async () => {
  const hook = (event, matcher) => `  ${event}:\n    - hooks: []\n    - matcher: ${matcher}\n      hooks: []`;
  const files = {
    ...agent('tools:\n  - ReadMcpResourceTool\n  - Resource\n  - {a: b}'),
    ...skillHead(`description: Follow standards/go.md.\nhooks:\n${hook('PreToolUse', 'Bash')}\n${hook('PostToolUse', 'bash')}`),
    'standards/go.md': '## Contents\n\n- Errors\n- Metrics\n- Tests\n\n## Errors\n\n## Tests\n',
  };
  expect(await brief(files)).toEqual([
    'agents/checker.md:6 unknown-tool (warning)',
    'agents/checker.md:7 frontmatter-schema',
    `${SKILL}:10 hook-matcher`,
    'standards/go.md:4 table-of-contents (warning)',
  ]);
});

test('findings with one cause are shown as one, and JSON keeps each', async () => {
  const links = [1, 2, 3, 4, 5, 6, 7].map((number) => `[a](moved/${number}.md)`).join('\n');
  const result = await lint('.', { cwd: plugin(skillBody(`${links}\n[b](lost.md)`)) });
  expect(result.findings.map(({ group }) => group)).toEqual([1, 1, 1, 1, 1, 1, 1, undefined]);
  expect(asText(result).split('\n')).toEqual([
    expect.stringContaining(`${SKILL}:4:5 error "moved/1.md"`),
    '  6 more with this cause: line 5, line 6, line 7, line 8, line 9 and others (--expand lists them)',
    expect.stringContaining('"lost.md"'),
    '8 errors in 2 files.',
  ]);
  expect(asText(result, { expanded: true }).split('\n')).toHaveLength(9);
});

test('a baseline that the first release wrote still hides its findings', async () => {
  const text = fs.readFileSync(path.join(import.meta.dirname, 'released-baseline.json'), 'utf8');
  const ids = [...new Set(JSON.parse(text).findings.map(({ rule }) => rule))];
  const cwd = scratchDir({ 'baseline.json': text });
  for (const { id, given, bad } of RULES.filter((rule) => ids.includes(rule.id))) {
    const files = { ...given, ...bad };
    write(path.join(cwd, id), { ...(Object.keys(files).some((name) => name.includes('.claude-plugin')) ? {} : manifest({})), ...files });
  }
  expect((await findingsIn(cwd, {}, ids)).map(({ rule }) => rule).sort()).toEqual(ids.toSorted());
  expect(await findingsIn(cwd, { baseline: 'baseline.json' }, ids)).toEqual([]);
});

test.each([
  [skillBody('Open [the review](../deploy/SKILL.md) and load `references/a.md`.'), []],
  [{ 'commands/ship/references/a.md': '# A\n' }, ['commands/ship/references/a.md:1 stray-document (info)']],
  [skillBody('```sh\nslug() { echo "$1"; }\n```'), [`${SKILL}:5 accidental-argument (info)`]],
  [skillBody('```sql\nWHERE id = $1\n```'), [`${SKILL}:5 accidental-argument (info)`]],
  [skillBody(`${'Step. '.repeat(3400)}\n\n\`\`\`\n${'code '.repeat(6000)}\n\`\`\``), [`${SKILL}:4 body-budget (info)`]],
  [{ 'other-tool/SKILL.md': '# Set-up\n' }, []],
])('what does little harm is at most a note: case %#', async (files, expected) => expect(await brief(files)).toEqual(expected));

test.each([
  [agent('escalation: opus'), []],
  [skillHead('description: Deploys.\ntools: [our-script]'), []],
  [skillHead('description: Deploys.\ntools: Read'), [`${SKILL}:3 unknown-key (warning)`]],
  [{ ...manifest({ name: 'bun' }), ...skillBody('Use bun:test, or Skill(bun:guide-NAME).') }, []],
  [agent('hooks:\n  Stop:\n    - command: a'), ['agents/checker.md:4 agent-ignored-key']],
])("an author's own words are not taken for slips: case %#", async (files, expected) => expect(await brief(files)).toEqual(expected));

test('a link in a template, or to a numbered stand-in, is no finding', async () => {
  const files = {
    ...skillBody('Fill in `story_template_short.md`. See [a](guide_XXX_topic.md).'),
    'skills/deploy/story_template_short.md': '[The guide](../guides/one.md)',
  };
  expect(await brief(files)).toEqual([]);
});

test('a misspelt key of an entry is a note where the client only shows that key', async () => {
  const withKey = (fields) => brief({ ...marketplace([{ name: 'kit', source: './kit', ...fields }]), ...manifest({}, 'kit/') });
  expect(await withKey({ categories: ['a'] })).toEqual(['.claude-plugin/marketplace.json:1 unknown-key (info)']);
  expect(await withKey({ dependancies: [] })).toEqual(['.claude-plugin/marketplace.json:1 unknown-key']);
});

test.each([
  [{ 'setup.sh': 'echo "{}" > "$ROOT/data/state.json"' }, []],
  [{ 'setup.js': 'fs.writeFileSync(path.join(root, "state.json"), text);' }, []],
  [{ 'notes.md': 'Save the answers to `data/state.json`.' }, []],
  [{ 'notes.md': '`state.json` is generated on the first run.' }, []],
  [{ 'data/state.example.json': '{}' }, []],
  [{ 'setup.sh': 'cat "$ROOT/data/state.json" > old-state.json' }, [`${SKILL}:4 plugin-root-path (warning)`]],
])('a data file that the plugin makes as it runs need not exist: %j', async (files, expected) => {
  expect(await brief({ ...skillBody('Read `${CLAUDE_PLUGIN_ROOT}/data/state.json`.'), ...files })).toEqual(expected);
});

test.each([
  ['## Flags [\u200B](#flags)', ' (info)'],
  ['Source: https://example.com/cli', ' (info)'],
  ['## Options', ' (warning)'],
])('a dead link is a note in a page that was saved from a site: %j', async (top, level) => {
  const page = 'skills/deploy/references/cli.md';
  const found = await brief({ ...skillBody('Read `references/cli.md`.'), [page]: `${top}\n\n[a](#gone)\n[b](gone.md)\n` });
  expect(found.slice(-2)).toEqual([`${page}:3 link-anchor${level}`, `${page}:4 link-target${level}`]);
});

test("an MCP tool under the plugin's name is no component, and a key is at most a note", async () => {
  const lines = ['Call `kit:get_build`.', 'Use the `kit:webhook` key.', 'Call `kit:get-build`.'];
  expect(await brief(skillBody(lines.join('\n')))).toEqual([`${SKILL}:5 unknown-name (info)`, `${SKILL}:6 unknown-name (warning)`]);
});

test("a repeated key of the author's own is a note", async () => {
  const found = await brief(skillHead('description: A.\nreviewed: May\nreviewed: June\ndescription: B.'));
  expect(found).toEqual([`${SKILL}:4 duplicate-key (info)`, `${SKILL}:5 duplicate-key`]);
});

test.each([
  'Run `${CLAUDE_PLUGIN_ROOT}/scripts/SCRIPT.py` or read `${CLAUDE_PLUGIN_ROOT}/assets/[name].md`.',
  'Use `<kit:input>…</kit:input>`, `--@kit:registry` or `kit:loopCount`.',
  'Use `/kit:deploy` instead of `/kit:ship`.',
  '```markdown\n[a](https://github.com/acme/kit/tree/main/skills/other)\n```',
])('a sample is no reference: %j', async (body) => {
  expect(await brief({ ...manifest({ repository: 'https://github.com/acme/kit' }), ...skillBody(body) })).toEqual([]);
});

test('a here-document in a hook is not run, and what follows it is', async () => {
  const command = ': <<\'END\'\n"${CLAUDE_PLUGIN_ROOT}/a.ps1"\nEND\n"${CLAUDE_PLUGIN_ROOT}/gone.sh"';
  const findings = await findingsIn(plugin({ ...hooks('Stop', command), 'a.ps1': '' }));
  expect(findings.map(({ message }) => message)).toEqual(['"${CLAUDE_PLUGIN_ROOT}/gone.sh" does not exist.']);
});

test("a link back to the plugin's folder is a note", async () => {
  expect(await brief({ 'plugins/kit': { symlink: '..' } })).toEqual(['plugins/kit:1 unreadable-file (info)']);
});
