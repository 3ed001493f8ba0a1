// As client.test.ts, for servers, settings, hooks, memory, styles, workflows and arguments: what the real client loses, the linter reports.
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { newClient } from '../../support/claude.js';
import { readFile, scratchDir, scratchRepo } from '../../support/project.js';
import { conversationText } from '../../support/scripted-model.js';
import { findingsIn, manifest, plugin, withFrontmatter as head } from './support.js';

/** Each server's command differs, because the client starts equal ones once. None of them speaks the protocol. */
const MCP = {
  local: { command: 'true', args: ['local'] },
  described: { command: 'true', args: ['described'], description: 'Ours.' },
  unset: { type: 'streamable-http', url: '' },
  misspelt: { type: 'htp', url: '' },
  bare: { args: ['a'] },
  untyped: { url: '' },
  number: { command: 'true', env: { A: 1 } },
  words: { command: 'true', args: 'a' },
};
const go = { command: 'true', extensionToLanguage: { '.go': 'go' } };
const LSP = {
  good: go,
  dotless: { ...go, extensionToLanguage: { go: 'go' } },
  spaced: { ...go, command: 'true a' },
  extra: { ...go, languages: ['go'] },
  bare: { ...go, command: undefined },
};
const MATCHERS = [
  'Bash',
  'Read, Bash',
  '^Ba',
  'Bash|Edit',
  '*',
  'bash',
  'bash(',
  'Bash(echo:*)',
  'Bash(*)',
  'Bsah',
  'Bash Read',
  'tool == "Bash"',
  'Bash|*',
];
const STARTS = ['startup', 'start.*', 'Startup', 'init'];
const DENIED = [
  ...['Bash(rm *)', 'Bash(a:* b)', 'Read(./.env)', 'WebFetch(domain:a.invalid)', 'mcp__a', 'mcp__*', 'Write(*)', 'Skill(a:*)'],
  ...['Bassh(ls)', 'bash(ls)', 'Bash(npm run', 'Bash()', 'Bash(:*)', 'Bash(command:rm *)', 'mcp__a__b(x)', 'WebFetch(https://a.invalid)'],
  ...['WebSearch(a*)', 'Read(a:*)', 'Write(a/**)', 'Glob(a)'],
];
const meta = (name, more = 'description: "Runs."') => `export const meta = { name: "${name}", ${more} };\nreturn "ok";\n`;
const WORKFLOWS = {
  'plain.js': meta('plain'),
  'commented.js': `#!/usr/bin/env node\n// a\n/* b */\n${meta('commented', 'description: `Runs.`, phases: [{ title: "a" }]')}`,
  'late.js': `const a = 1;\n${meta('late')}`,
  'computed.js': meta('computed', 'description: "a" + "b"'),
  'undescribed.js': meta('undescribed', ''),
  'module.mjs': meta('module'),
  'headless.js': 'return "ok";',
};
const RULES = {
  scoped: head('paths: src/**', ''),
  listed: head('paths:\n  - "lib/**"\n  - "*.{ts,js}"', ''),
  starred: head('paths: **/*.ts', ''),
  alias: head('paths:\n  - **/*.ts', ''),
  unclosed: head('paths: [src/**', ''),
  dotted: head('paths: ./src/**', ''),
  cursor: head('globs: src/**', ''),
  late: `\n${head('paths: src/**', '')}`,
};
const IMPORTS = {
  plain: '@plain.md',
  stop: 'See @stop.md.',
  bold: '**@bold.md**',
  anchor: '@anchor.md#a',
  code: '`@code.md`',
  comment: '<!-- @comment.md -->',
  bracket: '(@bracket.md)',
};
const PRICES = [
  'It costs $1 per run.',
  'It costs $1.50 per run.',
  'It costs \\$1 per run.',
  'US$1 each, or $1k each.',
  '```sql\nWHERE id = $1\n```',
  "```sh\nf() { awk '{print $1}'; }\n```",
  '```sh\nf() {\n  echo "$1"\n}\n```',
];

const lines = (value) => JSON.stringify(value, null, 1);
const mapped = (table, toEntry) => Object.fromEntries(Object.entries(table).map(([name, value]) => toEntry(name, value)));
const logs = scratchDir({ fired: '', debug: '' });
const logged = (mark) => [{ type: 'command', command: `echo ${mark} >> "${logs}/fired"` }];
const hasFired = (mark) => readFile(logs, 'fired').split('\n').includes(mark);
let kit, project, languages, inKit, inProject, init, first, last, debug, results, models;
const rulesIn = (findings, file, part = '') =>
  findings.filter((each) => each.file === file && each.message.includes(part)).map(({ rule }) => rule);

beforeAll(async () => {
  kit = plugin({
    ...manifest({ mcpServers: { inline: { command: 'true', args: ['inline'] } } }),
    '.mcp.json': lines({ mcpServers: MCP }),
    'hooks/hooks.json': lines({ SessionStart: [{ hooks: logged('unwrapped') }] }),
    'output-styles/terse.md': head('force_for_plugin: true', 'MARK_style'),
    'agents/odd.md': head('name: odd\ndescription: Checks.\nmodel: claude-sonet-4-5', 'MARK_agent'),
    'workflows/broken.js': `${meta('broken')}const = ;`,
    ...mapped(WORKFLOWS, (name, text) => [`workflows/${name}`, text]),
    ...mapped(PRICES, (index, body) => [
      `skills/price-${index}/SKILL.md`,
      head('description: Prices.', `PRICE_${index} ${'\n'}${body}\nEND`),
    ]),
  });
  languages = mapped(LSP, (name, server) => [name, plugin({ ...manifest({ name }), '.lsp.json': lines({ server }) })]);
  const beside = plugin({
    ...manifest({ name: 'top' }),
    'SKILL.md': head('name: top\ndescription: Routes.'),
    'ship/SKILL.md': head('description: Ships.'),
  });
  languages.beside = beside;
  project = scratchRepo({
    'CLAUDE.md': ['@1.md @loop.md', ...Object.values(IMPORTS)].join('\n\n'),
    ...Object.fromEntries([1, 2, 3, 4, 5].map((hop) => [`${hop}.md`, `MARK_${hop} ${hop < 5 ? `@${hop + 1}.md` : ''}`])),
    'loop.md': 'MARK_loop @CLAUDE.md',
    ...mapped(IMPORTS, (name) => [`${name}.md`, `MARK_${name} @gone.md`]),
    ...mapped(RULES, (name, text) => [`.claude/rules/${name}.md`, `${text}MARK_rule_${name}`]),
    'src/a.ts': '',
    '.mcp.json': lines({ unwrapped: { command: 'true' } }),
    '.claude/settings.json': lines({
      enableAllProjectMcpServers: true,
      permissions: { deny: DENIED },
      hooks: {
        PreToolUse: MATCHERS.map((matcher, index) => ({ matcher, hooks: logged(`tool${index}`) })),
        SessionStart: STARTS.map((matcher, index) => ({ matcher, hooks: logged(`start${index}`) })),
        Stop: [{ matcher: 'Edit', hooks: logged('stop') }],
      },
    }),
    '.claude/settings.local.json': lines({ permissions: { deny: 'Read(.env)' }, hooks: { SessionStart: [{ hooks: logged('local') }] } }),
  });
  [inKit, inProject] = [await findingsIn(kit), await findingsIn(project)];
  const script = async (chat) => {
    if (chat.system.includes('MARK_agent')) return 'ok';
    await chat.bash('echo hello');
    results = await chat.tools([
      ['Workflow', { name: 'kit:broken' }],
      ['Read', { file_path: path.join(project, 'src/a.ts') }],
      ['Agent', { subagent_type: 'kit:odd', description: 'd', prompt: 'p', run_in_background: false }],
      ...PRICES.map((_, index) => ['Skill', { skill: `kit:price-${index}`, args: 'zero one two' }]),
    ]);
    return 'ok';
  };
  const args = [...[kit, ...Object.values(languages)].flatMap((dir) => ['--plugin-dir', dir]), '--debug-file', path.join(logs, 'debug')];
  const conversation = await newClient().converse(project, 'Hello', script, { allow: ['Bash', 'Skill', 'Agent', 'Workflow'], args });
  const requests = conversation.requests.filter(({ tools }) => tools?.length);
  [init, first, last] = [conversation.init, JSON.stringify(requests[0]), conversationText(requests.at(-1))];
  models = requests.map(({ model }) => model);
  debug = fs.readFileSync(path.join(logs, 'debug'), 'utf8');
});

const serverNames = () => init.mcp_servers.map(({ name }) => name);

test.each(Object.keys(MCP))('the MCP server %s', (name) => {
  expect(rulesIn(inKit, '.mcp.json', `"${name}"`)).toEqual(serverNames().includes(`plugin:kit:${name}`) ? [] : ['mcp-server']);
});

test("an inline server loads, and a project's list needs its wrapper", () => {
  expect([serverNames().includes('plugin:kit:inline'), rulesIn(inKit, '.claude-plugin/plugin.json')]).toEqual([true, []]);
  expect([serverNames().includes('unwrapped'), rulesIn(inProject, '.mcp.json')]).toEqual([false, ['manifest-schema']]);
});

test.each(Object.keys(LSP))('the language server %s', async (name) => {
  const isRefused = debug.includes(`LSP config validation failed for .lsp.json in plugin ${name}:`);
  expect([isRefused, rulesIn(await findingsIn(languages[name]), '.lsp.json')]).toEqual(
    name === 'good' ? [false, []] : [true, ['lsp-server']],
  );
});

test.each([...MATCHERS.map((matcher, index) => [matcher, `tool${index}`]), ...STARTS.map((matcher, index) => [matcher, `start${index}`])])(
  'the matcher %s',
  (matcher, mark) => {
    const found = inProject.filter(({ message }) => message.startsWith(`The matcher "${matcher}" `)).map(({ severity }) => severity);
    expect(found).toEqual(hasFired(mark) ? [] : ['error']);
  },
);

test('Stop ignores its matcher', () => {
  expect([hasFired('stop'), rulesIn(inProject, '.claude/settings.json', 'is ignored')]).toEqual([true, ['hook-matcher']]);
});

test('hooks with no wrapper do not load, and the one finding says to wrap them', () => {
  const found = inKit.filter(({ file }) => file === 'hooks/hooks.json').map(({ mend }) => mend);
  expect([hasFired('unwrapped'), found]).toEqual([false, [expect.stringContaining('Wrap the events')]]);
});

test.each(DENIED)('the permission rule %s', (text) => {
  const complaints = debug.split('\n').filter((line) => /Invalid permission rule|\[WARN\] \[permissions\]/.test(line));
  const isFaulted = complaints.some((line) => line.includes(`"${text}"`) || line.includes(`: ${text} is not matched`));
  const line =
    readFile(project, '.claude/settings.json')
      .split('\n')
      .findIndex((each) => each.includes(`"${text}"`)) + 1;
  expect(inProject.filter((finding) => finding.rule === 'permission-rule' && finding.line === line)).toHaveLength(isFaulted ? 1 : 0);
});

test('one wrong value loses a whole settings file', () => {
  const found = inProject.filter(({ file }) => file === '.claude/settings.local.json').map(({ mend }) => mend);
  expect([hasFired('local'), found]).toEqual([false, [expect.stringContaining('skips the whole file')]]);
});

test.each(Object.keys(IMPORTS))('the import %s is followed by both or by neither', (name) => {
  expect(rulesIn(inProject, `${name}.md`)).toEqual(first.includes(`MARK_${name}`) ? ['memory-import'] : []);
});

test('the fifth import is not loaded, and a loop loads once', () => {
  expect(first.match(/MARK_(\d|loop)/g)).toEqual(['MARK_1', 'MARK_2', 'MARK_3', 'MARK_4', 'MARK_loop']);
  const found = inProject.filter(({ file }) => /^(\d|loop)\.md$/.test(file)).map(({ file, severity }) => `${file} ${severity}`);
  expect(found).toEqual(['4.md error', 'loop.md warning']);
});

test('AGENTS.md and its imports load where there is no CLAUDE.md', async () => {
  const dir = scratchRepo({ 'AGENTS.md': '@a.md', 'a.md': 'MARK_a @gone.md' });
  const { requests } = await newClient().converse(dir, 'Hello', () => 'ok');
  expect([JSON.stringify(requests).includes('MARK_a'), rulesIn(await findingsIn(dir), 'a.md')]).toEqual([true, ['memory-import']]);
});

test.each(Object.keys(RULES))('the rule %s', (name) => {
  const loadsWithItsFile = !first.includes(`MARK_rule_${name}`) && last.includes(`MARK_rule_${name}`);
  expect(rulesIn(inProject, `.claude/rules/${name}.md`)).toHaveLength(loadsWithItsFile ? 0 : 1);
});

test.each(Object.keys(WORKFLOWS))('the workflow %s', (file) => {
  expect(rulesIn(inKit, `workflows/${file}`)).toEqual(
    init.slash_commands.includes(`kit:${path.parse(file).name}`) ? [] : ['workflow-script'],
  );
});

test('a workflow that does not parse fails when it is run', () => {
  expect([results[0].text, inKit.find(({ file }) => file === 'workflows/broken.js')?.line]).toEqual([
    expect.stringContaining('parse error'),
    3,
  ]);
});

test("a style's misspelt key is ignored, and a misspelt model is requested as it is", () => {
  expect([first.includes('MARK_style'), rulesIn(inKit, 'output-styles/terse.md')]).toEqual([false, ['unknown-key']]);
  expect([models.includes('claude-sonet-4-5'), rulesIn(inKit, 'agents/odd.md')]).toEqual([true, ['frontmatter-schema']]);
});

test.each(PRICES.map((body, index) => [body, index]))('the arguments and %j', (_, index) => {
  const [sent] = new RegExp(`PRICE_${index}[^]*?END`).exec(last);
  expect(rulesIn(inKit, `skills/price-${index}/SKILL.md`)).toEqual(sent.includes('one') ? ['accidental-argument'] : []);
});

test("a skill beside a plugin's root SKILL.md is not loaded", async () => {
  expect(init.slash_commands.filter((name) => name.startsWith('top:'))).toEqual(['top:top']);
  expect(rulesIn(await findingsIn(languages.beside), 'ship/SKILL.md')).toEqual(['skill-location']);
});
