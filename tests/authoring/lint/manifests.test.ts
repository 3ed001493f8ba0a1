import path from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { REPO_ROOT, commitAll, git, readFile, scratchDir, writeFiles } from '../../support/project.js';
import { SKILL, agent, brief, findingsIn, hooks, manifest, marketplace, plugin, skillBody, skillHead, withFrontmatter } from './support.js';

const said = async (files, options?) => (await findingsIn(plugin(files), options)).map(({ message, mend }) => `${message} ${mend}`);

test.each(['skill', 'command', 'agent', 'agentskills', 'plugin', 'marketplace', 'hooks', 'lint-config'])(
  '%s.schema.json is a valid schema',
  (name) => {
    const validate = new Ajv({ strictTypes: false }).compile(JSON.parse(readFile(path.join(REPO_ROOT, 'schemas'), `${name}.schema.json`)));
    expect(validate([])).toBe(false);
  },
);

describe('schemas', () => {
  test.each([
    [skillHead('descripton: Deploys.'), 'The client ignores "descripton". Did you mean "description"?'],
    [skillHead('description: Deploys.\nuser-invocable: never'), '"user-invocable" must be true or false, not "never". Correct the value.'],
    [agent('model: sonet'), '"sonet" is no model. Did you mean "sonnet"?'],
    [agent('tools: [Read, {Bash: true}]'), '"tools[1]" must be text, not a map. If it is meant as text, quote it.'],
    [manifest({ keyword: ['a'] }), 'The client ignores "keyword". Did you mean "keywords"?'],
    [manifest({ name: 'My Kit' }), '"name" cannot be "My Kit". Use lower-case letters, digits and single hyphens.'],
    [marketplace([{ name: 'a', source: { source: 'github' } }]), '"plugins[0].source.repo" is missing. Add it.'],
    [{ 'hooks/hooks.json': '{"hooks":{"Stop":[{"hooks":[{"type":"command"}]}]}}' }, '"hooks.Stop[0].hooks[0].command" is missing. Add it.'],
  ])('%j', async (files, expected) => expect(await said(files)).toEqual([expected]));

  test('a finding in JSON has the line and column of its value', async () => {
    const [, finding] = await findingsIn(plugin({ '.claude-plugin/plugin.json': '{\r\n  "name": "kit",\r\n  "author": "Me"\r\n}' }));
    expect(finding).toMatchObject({ rule: 'manifest-schema', line: 3, column: 13 });
  });

  test('what the client takes is quiet', async () => {
    const head =
      'description: Deploys.\nuser-invocable: No\nallowed-tools: Bash(git add:*), mcp__a__b Read\nargument-hint: [env]\nmode: fast\nmodel:';
    expect(await brief({ ...skillHead(head), ...manifest({ dependencies: [{ name: 'x', version: '^1' }] }) })).toEqual([]);
  });

  test("a cut that loses only keys of the author's own is a warning", async () => {
    expect(await brief(skillHead('description: Deploys.\nexample: |\n  |---|'))).toEqual([`${SKILL}:4 frontmatter-cut (warning)`]);
  });

  test('the agentskills profile holds a skill to the portable spec', async () => {
    const options = { profile: 'agentskills' };
    const files = skillHead(`name: Ship\ndescription: Use when: ${'x'.repeat(1024)}\ncontext: fork`);
    expect(await brief(files)).toEqual([]);
    const expected = ['2 frontmatter-schema', '2 frontmatter-schema', '3 frontmatter-syntax', '3 frontmatter-schema', '4 unknown-key'];
    expect(await brief(files, options)).toEqual(expected.map((finding) => `${SKILL}:${finding}`));
    expect(await brief(skillHead('name: deploy\ndescription: Deploys.\nmetadata:\n  owner: ops'), options)).toEqual([]);
  });
});

describe('installing', () => {
  test.each([
    ['../kit', 'lies outside'],
    ['kit', 'must start with'],
    ['./Kit', 'letter case'],
    ['https://example.com/kit.git', 'is a URL'],
  ])('the source %s', async (source, cause) =>
    expect(await said({ ...marketplace([{ name: 'kit', source }]), ...agent('', 'kit/') })).toEqual([expect.stringContaining(cause)]),
  );

  test('a bare source under pluginRoot, a remote source, and entries that share the root are fine', async () => {
    const plugins = [
      { name: 'kit', source: 'kit' },
      { name: 'far', source: { source: 'github', repo: 'OWNER/far' } },
      ...['a', 'b'].map((name) => ({ name, source: './', strict: false, skills: [`./skills/${name}`] })),
    ];
    const skill = withFrontmatter('description: Works.');
    const index = JSON.stringify({
      name: 'acme',
      description: 'Ours.',
      owner: { name: 'Acme' },
      metadata: { pluginRoot: './plugins' },
      plugins,
    });
    expect(
      await brief({
        '.claude-plugin/marketplace.json': index,
        ...agent('', 'plugins/kit/'),
        'skills/a/SKILL.md': skill,
        'skills/b/SKILL.md': skill,
      }),
    ).toEqual([]);
  });

  test('a reserved name is fine only for its owner', async () => {
    const reserved = marketplace([{ name: 'kit', source: './' }], 'agent-skills');
    expect(await brief(reserved)).toEqual(['.claude-plugin/marketplace.json:1 marketplace-name']);
    const dir = plugin(reserved);
    git(dir, 'init', '-q');
    git(dir, 'remote', 'add', 'origin', 'https://github.com/anthropics/skills.git');
    expect(await brief(dir)).toEqual([]);
  });

  test.each([
    ['bash "${CLAUDE_PLUGIN_ROOT}/hooks/go.sh" > "${CLAUDE_PLUGIN_ROOT}/new.sh"', []],
    ['X=1 "${CLAUDE_PLUGIN_ROOT}/hooks/go.sh"', ['is not executable']],
    ['true && python3 "$CLAUDE_PLUGIN_ROOT/hooks/gone.py"', ['does not exist']],
    ['bash ./hooks/go.sh', ["looked for in the user's project"]],
    ['"$CLAUDE_PROJECT_DIR"/their-script.sh', []],
  ])('the hook %s', async (command, causes) => {
    expect(await said({ ...hooks('Stop', command), 'hooks/go.sh': '' })).toEqual(causes.map((cause) => expect.stringContaining(cause)));
  });

  test('a hook with args needs no quotes, and its script must exist', async () => {
    const handler = { type: 'command', command: 'node', args: ['${CLAUDE_PLUGIN_ROOT}/gone.js'] };
    expect(await brief(manifest({ hooks: { Stop: [{ hooks: [handler] }] } }))).toEqual(['.claude-plugin/plugin.json:1 hook-script']);
  });

  test("a server's script must exist", async () => {
    const servers = { mcpServers: { db: { command: 'node', args: ['${CLAUDE_PLUGIN_ROOT}/gone.js'] } } };
    expect(await brief({ '.mcp.json': JSON.stringify(servers) })).toEqual(['.mcp.json:1 plugin-root-path']);
  });

  test('names that Windows or macOS cannot hold', async () => {
    expect(await brief({ 'aux.txt': '', 'a?/b': '', 'a?/c': '', 'Notes.txt': '', 'notes.txt': '' })).toEqual(
      ['a?/b', 'aux.txt', 'notes.txt'].map((file) => `${file}:1 portable-path`),
    );
  });

  test('--since asks for a bump only of the plugin that changed', async () => {
    const entries = (version) =>
      marketplace([
        { name: 'a', source: './a', version },
        { name: 'b', source: './b', version: '1.0.0' },
      ]);
    const dir = plugin({ ...entries('1.0.0'), ...skillBody('A.', 'a/'), ...skillBody('B.', 'b/') });
    git(dir, 'init', '-q');
    commitAll(dir);
    writeFiles(dir, { 'a/new.txt': '', 'README.md': '' });
    expect((await findingsIn(dir, { since: 'main' })).map(({ message }) => message)).toEqual([
      'a is still 1.0.0, though it changed since main: a/new.txt.',
    ]);
    writeFiles(dir, entries('1.0.1'));
    expect(await brief(dir, { since: 'main' })).toEqual([]);
    await expect(brief(dir, { since: 'nowhere' })).rejects.toThrow('Unknown ref "nowhere"');
  });
});

describe('what it runs on', () => {
  const faulty = withFrontmatter('description: Fixes #12.');

  test('a .claude folder, from the project or by itself', async () => {
    const settings = { permissions: {}, hooks: { Stop: [{ hooks: [{ type: 'command', command: '"$CLAUDE_PROJECT_DIR"/gone.sh' }] }] } };
    const dir = scratchDir({
      [`.claude/${SKILL}`]: faulty,
      '.claude/commands/plain.md': 'No frontmatter is fine here.',
      '.claude/agents/README.md': 'Nor here.',
      '.claude/agents/own.md': withFrontmatter('name: own\ndescription: Helps.\npermissionMode: plan'),
      '.claude/settings.json': JSON.stringify(settings),
      '.claude/worktrees/copy/SKILL.md': faulty,
      'docs/unrelated.md': '[a](gone.md)',
    });
    const expected = ['.claude/settings.json:1 hook-script', `.claude/${SKILL}:2 frontmatter-cut`];
    expect([await brief(dir), await brief(dir, {}, ['.claude'])]).toEqual([expected, expected]);
  });

  test('a skill folder, a folder of skills, and a list of files', async () => {
    const dir = scratchDir({ 'one/SKILL.md': faulty, 'two/skill.md': faulty, 'agents/a.md': faulty, 'notes/n.md': '[a](gone.md)' });
    expect(await brief(dir, {}, ['one'])).toEqual(['one/SKILL.md:2 frontmatter-cut']);
    expect(await brief(dir, {}, ['two'])).toEqual(['two/skill.md:1 skill-location']);
    expect(await brief(dir, {}, ['agents/a.md', 'notes/n.md', 'one/SKILL.md'])).toEqual([
      'agents/a.md:2 frontmatter-cut',
      'notes/n.md:1 link-target',
      'one/SKILL.md:2 frontmatter-cut',
    ]);
    expect((await brief(dir)).map((finding) => finding.split('/')[0])).toEqual(['agents', 'one', 'two']);
  });

  test('what git ignores is left out, unless it is tracked or named', async () => {
    const dir = plugin({
      'skills/a/SKILL.md': faulty,
      'skills/b/SKILL.md': faulty,
      'skills/.gitignore': '*/\n',
      'tests/fixtures/x/SKILL.md': faulty,
    });
    expect(await brief(dir)).toEqual([]);
    expect(await brief(dir, {}, ['skills/b'])).toEqual(['skills/b/SKILL.md:2 frontmatter-cut']);
    git(dir, 'init', '-q');
    git(dir, 'add', '-f', 'skills/a');
    expect(await brief(dir)).toEqual(['skills/a/SKILL.md:2 frontmatter-cut']);
  });
});
