// The same files go to the linter and to the real client. An error must mean that the client loses something, and a loss must be an error.
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { readFrontmatter } from '../../../scripts/authoring/lint/model/frontmatter.js';
import { newClient } from '../../support/claude.js';
import { readFile, scratchDir } from '../../support/project.js';
import { conversationText } from '../../support/scripted-model.js';
import { findingsIn, hooks, manifest, marketplace, plugin, withFrontmatter as head } from './support.js';

const MEANT = 'Use when deploying';
const plain = head(`description: ${MEANT}`);
const long = 'word '.repeat(320).trim();

/** The file, the description that its author means, and the rule that must fire if the client lists anything else. */
const SKILLS = {
  plain: [plain, MEANT],
  bom: [`\uFEFF${plain}`, MEANT],
  crlf: [plain.replaceAll('\n', '\r\n'), MEANT],
  'space-after-dashes': [plain.replaceAll('---', '--- '), MEANT],
  'tab-indent': [head(`description: ${MEANT}\nmetadata:\n\towner: ops`), MEANT],
  wrapped: [head('description: Use when\n  deploying'), MEANT],
  colon: [head('description: Use when: deploying'), 'Use when: deploying'],
  'colon-crlf': [head('description: Use when: deploying').replaceAll('\n', '\r\n'), 'Use when: deploying'],
  comma: [head('description: , or when deploying'), ', or when deploying'],
  'comma-in-list': [head(`description: ${MEANT}\narguments:\n  - ,a`), MEANT],
  hints: [head(`description: ${MEANT}\nargument-hint: [a] [b]`), MEANT],
  'colon-saves-hash': [head('description: Use when: #12 is back'), 'Use when: #12 is back'],
  'quoted-hash': [head('description: "Use for #12"'), 'Use for #12'],
  'own-keys': [head(`description: ${MEANT}\ntrigger: always\nversion: 1.0`), MEANT],
  'own-prefix': [head(`name: kit:own-prefix\ndescription: ${MEANT}`), MEANT],
  'at-limit': [head(`description: ${'x'.repeat(1536)}`), 'x'.repeat(1536)],
  'wrapped-colon': [head('description: Use when\n  this holds: deploying'), 'Use when this holds: deploying', 'frontmatter-syntax'],
  'half-quoted': [head('description: "Use" when deploying'), '"Use" when deploying', 'frontmatter-syntax'],
  'blank-first': [`\n${plain}`, MEANT, 'frontmatter-position'],
  'comment-first': [`<!-- note -->\n${plain}`, MEANT, 'frontmatter-position'],
  unclosed: [`---\ndescription: ${MEANT}\n\nBody\n`, MEANT, 'frontmatter-position'],
  js: [`---js\n{ description: "${MEANT}" }\n---\n`, MEANT, 'frontmatter-position'],
  cr: [plain.replaceAll('\n', '\r'), MEANT, 'file-encoding'],
  utf16: [Buffer.from(`\uFEFF${plain}`, 'utf16le'), MEANT, 'file-encoding'],
  cp1252: [Buffer.from(head('description: Use in a café'), 'latin1'), 'Use in a café', 'file-encoding'],
  capital: [head(`Description: ${MEANT}`), MEANT, 'unknown-key'],
  'when-to-use': [head(`description: ${MEANT}\nwhen-to-use: at night`), `${MEANT} - at night`, 'unknown-key'],
  hash: [head('description: Use for #12 only'), 'Use for #12 only', 'frontmatter-cut'],
  'comma-hash': [head('description: ,or for #12'), ',or for #12', 'frontmatter-cut'],
  dashes: [head('description: Use when --- and only when'), 'Use when --- and only when', 'frontmatter-cut'],
  'quoted-dashes': [head('description: "Use --- now"'), 'Use --- now', 'frontmatter-cut'],
  anchor: [head('description: &mdash; deploys'), '&mdash; deploys', 'frontmatter-cut'],
  twice: [head(`description: ${MEANT}\ndescription: Draft`), MEANT, 'duplicate-key'],
  long: [head(`description: ${long}`), long, 'description-length'],
  list: [head('description: [deploys]'), '[deploys]', 'frontmatter-schema'],
  bare: ['Deploy.\n', MEANT, 'description-missing'],
};

const agentFile = (name, more = '') => head(`name: ${name}\ndescription: Checks${more}`);
const OTHERS = {
  'skills/lower/skill.md': plain,
  'skills/group/nested/SKILL.md': plain,
  'skills/loose.md': head(`name: loose\ndescription: ${MEANT}`),
  'skills/foreign/SKILL.md': head(`name: team:foreign\ndescription: ${MEANT}`),
  'skills/shell/SKILL.md': head(`description: ${MEANT}`, 'Write `` !`false` `` to inject.'),
  'skills/no-shell/SKILL.md': head(`description: ${MEANT}`, 'Use `!` or `x`, and `a !` or `b`. Careful!`false`'),
  'skills/shell-in-fence/SKILL.md': head(`description: ${MEANT}`, '```markdown\nState: !`false`\n```'),
  'skills/twin/SKILL.md': plain,
  'commands/twin.md': head('description: The command'),
  'agents/fenced.md': agentFile('fenced', '\ntools: Read'),
  'agents/unfenced.md': agentFile('unfenced', '\nallowed-tools: Read'),
  'agents/odd-tool.md': agentFile('odd-tool', '\ntools: Read, Nope'),
  'agents/sre.md': agentFile('team:sre'),
  'agents/README.md': '# Agents\n',
};

const PIECES = [
  'Use',
  'when',
  ' ',
  ' ',
  ': ',
  ':',
  ' #',
  '"',
  "'",
  '[',
  ']',
  '{',
  '*',
  '`',
  '@',
  '|',
  '>',
  '%',
  'a,',
  ',',
  '- ',
  '\\',
  '\n  ',
  '\n\t',
  '\n',
];
const value = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 }).map((pieces) => `${pieces.join('')}x`);
const otherKey = fc.constantFrom(
  '',
  '',
  '\nargument-hint: [a] [b]',
  '\nlicense: a: b',
  '\nlicense: [a, b]',
  '\nmetadata:\n\ta: b',
  '\nlicense: |\n  a: b',
);
const GENERATED = fc
  .sample(fc.tuple(value, otherKey), { seed: 3, numRuns: 300 })
  .map(([text, more]) => head(`description: ${text}${more}`));

let findings, listing, conversation, invoked;
const errorsIn = (file) => findings.filter((finding) => finding.file === file && finding.severity === 'error').map(({ rule }) => rule);
const listed = (name) => new RegExp(`^- ${name}(?: \\(\\S+\\))?: (.*)$`, 'm').exec(listing)?.[1].replaceAll('&gt;', '>');

beforeAll(async () => {
  const dir = plugin({
    ...Object.fromEntries(Object.entries(SKILLS).map(([name, [text]]) => [`skills/${name}/SKILL.md`, text])),
    ...OTHERS,
  });
  const generated = plugin({
    ...manifest({ name: 'gen' }),
    ...Object.fromEntries(GENERATED.map((text, index) => [`skills/s${index}/SKILL.md`, text])),
  });
  findings = await findingsIn(dir);
  const script = async (chat) => {
    const calls = [
      ['Skill', { skill: 'kit:shell' }],
      ['Skill', { skill: 'kit:no-shell' }],
      ['Agent', { subagent_type: 'fenced', description: 'd', prompt: 'p' }],
      ['Skill', { skill: 'kit:shell-in-fence' }],
    ];
    invoked = await chat.tools(calls);
    return 'ok';
  };
  const options = { allow: ['Skill', 'Agent', 'Bash(false)'], args: ['--plugin-dir', dir, '--plugin-dir', generated] };
  conversation = await newClient({ SLASH_COMMAND_TOOL_CHAR_BUDGET: '200000' }).converse(scratchDir(), 'Hello', script, options);
  listing = conversationText(conversation.requests.find(({ tools }) => tools?.length));
});

test.each(Object.entries(SKILLS))('frontmatter: %s', (name, [, meant, rule]) => {
  expect(listed(`kit:${name}`) === meant).toBe(rule === undefined);
  expect(errorsIn(`skills/${name}/SKILL.md`)).toEqual(rule ? [rule] : []);
});

test('generated frontmatter reads the same in both', () => {
  const differences = GENERATED.flatMap((text, index) => {
    const { description } = readFrontmatter({ file: '', text }).data;
    const ours = typeof description === 'string' ? description.trim() : '';
    const client = listed(`gen:s${index}`) ?? '';
    // `listed` gives one line. Where a blank line is indented, the client joins the lines around it and loses no word.
    return [ours.split('\n')[0], ours.replaceAll('\n', ' ')].includes(client) ? [] : [{ text, ours, client }];
  });
  expect(differences).toEqual([]);
  expect(GENERATED.filter((_, index) => listed(`gen:s${index}`) === undefined).length).toBeGreaterThan(30);
});

test.each([
  ['skills/lower/skill.md', 'lower'],
  ['skills/group/nested/SKILL.md', 'nested'],
  ['skills/loose.md', 'loose'],
])('%s is not loaded', (file, name) => {
  expect(conversation.init.slash_commands.filter((command) => command.startsWith('kit:') && command.endsWith(name))).toEqual([]);
  expect(errorsIn(file)).toEqual(['skill-location']);
});

test('allowed-tools leaves an agent every tool, and an unknown tool still loads', () => {
  expect(['fenced', 'unfenced', 'odd-tool'].map((name) => [listed(`kit:${name}`), errorsIn(`agents/${name}.md`)])).toEqual([
    ['Checks (Tools: Read)', []],
    ['Checks (Tools: All tools)', ['agent-tools']],
    ['Checks (Tools: Read, Nope)', []],
  ]);
});

test('a README becomes an agent, and a prefix in a name is doubled', () => {
  expect(conversation.init.agents).toEqual(expect.arrayContaining(['kit:README', 'kit:team:sre']));
  expect(conversation.init.slash_commands).not.toContain('team:foreign');
  const files = ['agents/README.md', 'agents/sre.md', 'skills/foreign/SKILL.md'];
  expect(files.map(errorsIn)).toEqual([['stray-document'], ['component-name'], ['component-name']]);
});

test('a quoted example of a command aborts the skill, and a "!" in simple code does not', () => {
  expect(invoked.slice(0, 2).map(({ isError }) => isError)).toEqual([true, false]);
  expect(['shell', 'no-shell'].map((name) => errorsIn(`skills/${name}/SKILL.md`))).toEqual([['accidental-command'], []]);
});

test('so does an example in a code fence', () => {
  expect([invoked[3].isError, errorsIn('skills/shell-in-fence/SKILL.md')]).toEqual([true, ['accidental-command']]);
});

test('of a command and a skill with one name, only the command is listed', () => {
  expect([listing.match(/^- kit:twin\b.*/gm), errorsIn('commands/twin.md')]).toEqual([['- kit:twin: The command'], ['duplicate-name']]);
});

test("a plugin's agent is not found by its bare name", () => {
  expect(invoked[2].text).toContain("'fenced' not found");
});

describe('installed from a marketplace', () => {
  test.each(['entry', 'manifest'])('a dependency that only the %s declares is installed along, and is no finding', async (where) => {
    const declared = (place) => (place === where ? { dependencies: ['kit-base'] } : {});
    const dir = plugin({
      ...marketplace([
        { name: 'kit-base', source: './base' },
        { name: 'kit-extra', source: './extra', ...declared('entry') },
      ]),
      ...manifest({}, 'base/'),
      ...manifest(declared('manifest'), 'extra/'),
      'base/agents/checker.md': agentFile('checker'),
      'extra/skills/deploy/SKILL.md': head(`description: ${MEANT}`, 'Dispatch `subagent_type: "kit:checker"`.'),
    });
    const client = newClient();
    await client.cli(['plugin', 'marketplace', 'add', dir]);
    expect((await client.cli(['plugin', 'install', 'kit-extra@acme'])).output).toContain('1 dependency: kit-base');
    expect(await findingsIn(dir)).toEqual([]);
  });

  test('hooks are lost to a shared name and to a byte-order mark, and not to a second declaration', async () => {
    const logs = scratchDir({ log: '' });
    const hooksOf = (name) => hooks('SessionStart', `echo ${name} >> "${logs}/log"`, `${name}/`);
    const names = ['first', 'second', 'marked', 'again'];
    const dir = plugin({
      ...marketplace(names.map((name) => ({ name, source: `./${name}` }))),
      ...Object.assign({}, ...names.map(hooksOf)),
      ...manifest({}, 'first/'),
      ...manifest({}, 'second/'),
      ...manifest({ name: 'again', hooks: './hooks/hooks.json' }, 'again/'),
      'marked/hooks/hooks.json': `\uFEFF${hooksOf('marked')['marked/hooks/hooks.json']}`,
      'second/skills/deploy/SKILL.md': plain,
    });
    const client = newClient();
    for (const args of [['marketplace', 'add', dir], ...names.map((name) => ['install', `${name}@acme`])])
      await client.cli(['plugin', ...args]);
    const { init } = await client.converse(scratchDir(), 'Hello', () => 'ok');
    expect(init.slash_commands).toContain('kit:deploy');
    expect(readFile(logs, 'log').trim().split('\n').sort()).toEqual(['again', 'first']);
    expect((await findingsIn(dir)).map(({ file, rule, severity }) => [file.split('/')[0], rule, severity])).toEqual([
      ['again', 'hooks-redeclared', 'info'],
      ['marked', 'file-encoding', 'error'],
      ['second', 'hooks-shadowed', 'error'],
    ]);
  });
});
