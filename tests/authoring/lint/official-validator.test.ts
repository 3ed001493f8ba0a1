// Whatever `claude plugin validate --strict` rejects, the linter reports. Each case has one fault.
import { expect, test } from 'vitest';
import { newClient } from '../../support/claude.js';
import { SKILL, agent, brief, hooks, manifest, marketplace, plugin, skillBody, skillHead, withFrontmatter } from './support.js';

const server = (config) => ({ '.mcp.json': JSON.stringify({ mcpServers: { a: config } }) });
const hook = (fields) => ({
  'hooks/hooks.json': JSON.stringify({ hooks: { Stop: [{ hooks: [{ type: 'command', command: 'true', ...fields }] }] } }),
});
const entry = (fields, name?) => ({ ...marketplace([{ name: 'kit', source: './kit', ...fields }], name), ...manifest({}, 'kit/') });
const index = (fields) => {
  const [[file, text]] = Object.entries(entry({}));
  return { ...entry({}), [file]: JSON.stringify({ ...JSON.parse(text), ...fields }) };
};
const monitor = { name: 'a', command: 'true', description: 'a' };
const monitors = (...list) => ({ experimental: { monitors: list } });
const signals = (fields) => ({ relevance: { signals: fields } });
const hookModule = (text, modules = ['./m.js']) => ({ 'hooks/hooks.json': JSON.stringify({ modules }), 'hooks/m.js': text });
const REGISTER = 'export function register(on) {}';
const linked = (name, symlink, files) => ({ ...files, [name]: { symlink } });
const SKILL_TEXT = skillBody('Go.')[SKILL];

const CASES = {
  ...Object.fromEntries(['version', 'description', 'author'].map((key) => [`no ${key}`, manifest({ [key]: undefined })])),
  ...Object.fromEntries(
    [
      { name: 'Kit_One' },
      { _comment: 'a' },
      { category: 'a' },
      { homepage: 'a' },
      { keywords: 'a' },
      { engines: 1 },
      { binaries: { a: 1 } },
      { experimental: 1 },
      { themes: './a' },
      { agents: './gone.md' },
      { skills: '../a' },
      { commands: { a: {} } },
      { userConfig: { a: { type: 'text' } } },
      { userConfig: { 'a-b': { type: 'string', title: 'a', description: 'a' } } },
      { userConfig: { a: { type: 'string', title: 'a', description: 'a', secret: true } } },
      { channels: [{}] },
      { lspServers: { a: { command: 'a' } } },
      { mcpServers: { a: { url: 'https://a.invalid' } } },
      { dependencies: [1] },
      { dependencies: ['a'], optionalDependencies: ['a'] },
      { optionalDependencies: [{}] },
      { engines: { 'claude-code': 'latest' } },
      { name: 'my-claude-kit' },
      { types: './gone.d.ts' },
      { network: {} },
      { network: { hosts: ['https://a.invalid'] } },
      { experimental: { a: 1 } },
      { experimental: { monitors: './gone.json' } },
      monitors({ name: 'a' }),
      monitors({ ...monitor, when: 'never' }),
      monitors({ ...monitor, a: 1 }),
      monitors(monitor, monitor),
    ].map((fields) => [JSON.stringify(fields), manifest(fields)]),
  ),
  ...Object.fromEntries(
    [
      { categories: ['a'] },
      { name: 'cc-plugin-kit', source: { source: 'github', repo: 'a/b' } },
      { relevance: { topic: 'a' } },
      signals({ cli: [] }),
      signals({ cli: Array(11).fill('a') }),
      signals({ hosts: ['A.invalid'] }),
      signals({ filesRead: ['a\\b'] }),
      signals({ manifestDeps: [{ file: 'a', pattern: '(' }] }),
    ].map((fields) => [`an entry with ${JSON.stringify(fields)}`, entry(fields)]),
  ),
  'a name that Claude Desktop keeps': entry({}, 'org'),
  'a name that the client keeps': entry({}, 'synced'),
  'no module': hookModule(REGISTER, []),
  'two modules': hookModule(REGISTER, ['./m.js', './m.js']),
  'a module that is missing': hookModule(REGISTER, ['./gone.js']),
  'a module with no register': hookModule('export const a = 1;'),
  'a module that imports a package': hookModule(`import fs from 'node:fs';\n${REGISTER}`),
  'a linked skill': linked('skills/a', '../real', { 'real/SKILL.md': SKILL_TEXT }),
  'linked servers': linked('.mcp.json', 'a.json', { 'a.json': '{"mcpServers":{}}' }),
  'a linked source': linked('link', 'kit', entry({ source: './link' })),
  'hooks of over a megabyte': { 'hooks/hooks.json': `{"hooks":{}}${' '.repeat(1024 * 1024)}` },
  'hosts for a remote server': server({ type: 'http', url: 'https://a.invalid', network: { hosts: ['a.invalid'] } }),
  'broken JSON': { '.claude-plugin/plugin.json': '{' },
  'CLAUDE.md': { 'CLAUDE.md': 'Notes.' },
  'a skill with no frontmatter': { [SKILL]: 'Go.' },
  'a skill with broken YAML': skillHead('description: a\n  b: c'),
  'a list as a name': skillHead('name: [a]\ndescription: Deploys.'),
  'an unknown shell': skillHead('description: Deploys.\nshell: fish'),
  'text as metadata': skillHead('description: Deploys.\nmetadata: a'),
  'a command with no description': { 'commands/a.md': withFrontmatter('disable-model-invocation: true') },
  'an agent with no description': { 'agents/a.md': withFrontmatter('name: a') },
  'a README among agents': { ...agent(), 'agents/README.md': '# Agents' },
  'an unknown event': hooks('Stopped', 'true'),
  'an unquoted root': { ...hooks('Stop', 'sh ${CLAUDE_PLUGIN_ROOT}/a.sh'), 'a.sh': '' },
  'an event outside hooks': { 'hooks/hooks.json': '{"hooks":{},"PreToolUse":[{"hooks":[{"type":"command","command":"true"}]}]}' },
  'no time to run': hook({ timeout: 0 }),
  'a hook with no URL': hook({ type: 'http', url: 'a' }),
  'servers with a byte-order mark': { '.mcp.json': '\uFEFF{"mcpServers":{}}' },
  'a server for the SDK': server({ type: 'sdk', name: 'a' }),
  'an empty command': server({ command: '' }),
  'a server with no URL': server({ type: 'http', url: 'a' }),
  'plain HTTP': server({ type: 'http', url: 'http://a.invalid' }),
  'an undeclared option': server({ command: '${user_config.a}' }),
  'a fixed header': server({ type: 'http', url: 'https://a.invalid', headers: { Authorization: 'Bearer abcdefabcdefabcdef123456' } }),
  'a marketplace with no description': index({ description: undefined }),
  'a marketplace with no plugin': index({ plugins: [] }),
  'a marketplace with a key of its own': index({ metadata: { a: 1 } }),
  'a rename that leads nowhere': index({ renames: { old: 'gone' } }),
  'a name that is not ASCII': entry({}, 'acmé'),
  'a name that Claude Desktop refuses': entry({}, 'a+b'),
  'an entry of another version': entry({ version: '2.0.0' }),
  'an entry outside': entry({ source: '../kit' }),
  'an entry with a bare source': entry({ source: 'kit' }),
  'an entry with headers': entry({ headers: { a: 'b' } }),
  'an entry with no signal': entry({ relevance: { topic: 'a', signals: {} } }),
  'an entry with a file of hooks': { ...entry({ hooks: './a.json' }), 'kit/a.json': '{"hooks":{}}' },
  'two entries of one name': index({ plugins: [1, 2].map(() => ({ name: 'kit', source: './kit' })) }),
};

const client = newClient();
const verdicts = async (files) => {
  const dir = plugin(files);
  const { code, output } = await client.cli(['plugin', 'validate', '--strict', dir]);
  return { isRejected: code !== 0, findings: await brief(dir), output };
};

const option = {
  type: 'string',
  title: 'a',
  description: 'a',
  default: 'a',
  options: ['a'],
  required: false,
  multiple: false,
  sensitive: false,
};

test.each([
  { ...skillBody('Go.'), ...hookModule(REGISTER) },
  entry(signals({ cli: ['a'], hosts: ['a.invalid'], filesRead: ['**/*.tf'], manifestDeps: [{ file: 'a', pattern: 'b+' }] })),
  manifest({
    icon: './a.png',
    userConfig: { a: option },
    engines: { 'claude-code': '>=2.1.0' },
    network: { hosts: ['*.a.invalid', 'localhost:80', '[::1]'] },
    ...monitors(monitor, { ...monitor, name: 'b', when: 'always' }),
  }),
])('with no fault, both pass', async (files) => {
  expect(await verdicts(files)).toMatchObject({ isRejected: false, findings: [] });
});

test.each(Object.entries(CASES))('%s', async (_, files) => {
  const { isRejected, findings, output } = await verdicts(files);
  expect(
    [isRejected, findings.length > 0],
    output
      .split('\n')
      .filter((line) => line.includes('❯'))
      .slice(0, 1)
      .join(),
  ).toEqual([true, true]);
});
