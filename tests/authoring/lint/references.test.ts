import { describe, expect, test } from 'vitest';
import { git, scratchDir } from '../../support/project.js';
import { SKILL, agent, brief, findingsIn, manifest, marketplace, plugin, skillBody, skillHead, withFrontmatter, write } from './support.js';

const AT_BODY = `${SKILL}:4`;

describe('links', () => {
  const steps = {
    'skills/deploy/my steps.md':
      '# Été & Co.\n\n## Same\n\n## Same\n\n## Named {#own}\n\nSetext\n---\n\n<a id="Custom"></a>\n\n```\n# Fenced\n```\n',
  };

  test.each([
    '[z](my%20steps.md#own) [a](my%20steps.md#été--co) [b](<my steps.md#same-1>) [c](my%20steps.md#setext) [d](my%20steps.md#custom) [e](my%20steps.md#L3)',
    '[a](https://example.com/x.md) [b](mailto:a@example.com) [c](#) [d](./) [e](my%20steps.md?plain=1)',
    '`[a](gone.md)` <!-- [b](gone.md) -->\n\n```md\n[c](gone.md)\n```\n\n    [d](gone.md)',
    '[a](url) [b](path/to/file.md) [c]({name}.md) [d]($DIR/x.md) [e](PR_URL) [f](/docs/en/skills)',
    'If it has one, add: "Read our [rules](RULES.md)."',
    '```md\n# Sample\n\n```sh\nrun\n```\n\n[a](gone.md)\n```',
    'Licensed under ${LICENSE}: see [LICENSE](LICENSE).',
  ])('no finding in %j', async (body) => expect(await brief({ ...steps, ...skillBody(body) })).toEqual([]));

  test.each([
    ['![a](gone.png)', 'link-target'],
    ['[a]: gone.md', 'link-target'],
    ['<img src="gone.png">', 'link-target'],
    ['| [a](gone.md) |\n|---|', 'link-target'],
    ['[a](my%20steps.md#same-2)', 'link-anchor'],
    ['[a](my%20steps.md#fenced)', 'link-anchor'],
    ['[a](#nowhere)', 'link-anchor'],
    ['[a](../Deploy/SKILL.md)', 'letter-case'],
    ['Read ${CLAUDE_PLUGIN_ROOT}/Skills/deploy/SKILL.md.', 'letter-case'],
    ['Run `node "${CLAUDE_PLUGIN_ROOT}"/gone.js now`', 'plugin-root-path'],
    ['Read `${CLAUDE_SKILL_DIR}/gone.md`', 'plugin-root-path'],
    ['Read `${CLAUDE_PLUGIN_ROOT}/skills/deploy/SKILL.md#gone`', 'link-anchor'],
    ['Link to it, for example [the plan](plan.md).', 'link-target (warning)'],
    ['[The guide](guide.md) (planned)', 'link-target (info)'],
    ['[The old guide](legacy.md)', 'link-target'],
    ['We no longer ship `${CLAUDE_PLUGIN_ROOT}/go.sh`.', 'plugin-root-path (warning)'],
    ['Read `${CLAUDE_PLUGIN_ROOT}/../other/x.md`', 'outside-plugin'],
  ])('%j is a %s', async (body, rule) => expect(await brief({ ...steps, ...skillBody(body) })).toEqual([`${AT_BODY} ${rule}`]));

  test('the column is that of the URL, and a moved file is pointed out', async () => {
    const [finding] = await findingsIn(plugin({ ...skillBody('See [it](steps.md).'), 'docs/steps.md': '' }));
    expect(finding).toMatchObject({ line: 4, column: 10, mend: 'A file of that name is at docs/steps.md.' });
  });

  test('a variable path is no finding in an example or as a placeholder, and is one in a block that runs', async () => {
    const quiet =
      '`${CLAUDE_PLUGIN_ROOT}/templates/STEP.md` `${CLAUDE_PLUGIN_ROOT}/path` `${CLAUDE_PLUGIN_ROOT}/<name>.md`\n\n```sh\n${CLAUDE_PLUGIN_ROOT}/x.sh\n```';
    expect(await brief(skillBody(quiet))).toEqual([]);
    expect(await brief(skillBody('```!\n${CLAUDE_PLUGIN_ROOT}/go.sh\n```'))).toEqual([`${SKILL}:5 plugin-root-path`]);
  });

  test.each([
    ['[a](gone.md)', 'link-target (warning)'],
    ['[a](gone.md) [b](../SKILL.md)', 'link-target'],
    ['[a](#gone) [b](../SKILL.md)', 'link-anchor (warning)'],
    ['Run `${CLAUDE_PLUGIN_ROOT}/gone.sh`.', 'plugin-root-path (warning)'],
  ])('in a file that is only named by another, %j is a %s', async (text, finding) => {
    const file = 'skills/deploy/references/a.md';
    const dir = plugin({ ...skillBody('Read references/a.md.'), [file]: text });
    expect(await brief(dir)).toEqual([`${file}:1 ${finding}`]);
    expect(await brief(dir, {}, [file])).toEqual([`${file}:1 ${finding.replace(' (warning)', '')}`]);
  });

  test('a page for people that is only named by another gives no error', async () => {
    const files = { ...skillBody('Read [it](../../docs/a.md).'), 'docs/a.md': '[a](gone.md) [b](../skills)\nRun /kit:gone.' };
    expect(await brief(files)).toEqual(['docs/a.md:1 link-target (warning)', 'docs/a.md:2 unknown-name (info)']);
  });

  test("a command's link may mean a file of the user, unless it leaves the folder or the plugin has such a file", async () => {
    const command = withFrontmatter('description: Ships.', '[a](01-overview.md)\n[b](../gone.md)\n[c](steps.md)');
    expect(await brief({ 'commands/ship.md': command, 'docs/steps.md': '' })).toEqual([
      'commands/ship.md:4 link-target (info)',
      'commands/ship.md:5 link-target',
      'commands/ship.md:6 link-target',
    ]);
  });

  test('a link in a symlinked skill that works where the skill really is, is a note', async () => {
    const files = {
      'library/ship/SKILL.md': withFrontmatter('description: Ships.', '[a](../notes.txt)\n[b](../gone.txt)'),
      'library/notes.txt': '',
      'skills/ship': { symlink: '../library/ship' },
    };
    expect(await brief(files)).toEqual([
      'skills/ship:1 strict-validation (info)',
      'skills/ship/SKILL.md:4 link-target (info)',
      'skills/ship/SKILL.md:5 link-target',
    ]);
  });

  test('a skill that another plugin bundles is judged in its own plugin', async () => {
    const files = {
      ...marketplace([
        { name: 'all', source: './' },
        { name: 'kit', source: './kit' },
      ]),
      ...manifest({ name: 'all', skills: ['./kit/skills/deploy'] }),
      ...manifest({}, 'kit/'),
      ...skillBody('Run `${CLAUDE_PLUGIN_ROOT}/go.sh`.', 'kit/'),
      'kit/go.sh': '',
    };
    expect(await brief(files)).toEqual([]);
  });

  test("a template's links resolve where it is filled in", async () => {
    expect(
      await brief({ ...skillBody('Fill in templates/plan.md.'), 'templates/plan.md': '# {{TITLE}}\n\n[spec](./spec.md) [a](#later)\n' }),
    ).toEqual([]);
  });

  test("a reference's link from the skill's folder is a note, with a fix", async () => {
    const dir = plugin({
      ...skillBody('Read `references/a.md`.'),
      'skills/deploy/references/a.md': '[b](references/b.md#b)',
      'skills/deploy/references/b.md': '# B',
    });
    expect(await brief(dir)).toEqual(['skills/deploy/references/a.md:1 link-target (info)']);
    expect(await brief(dir, { fix: true })).toEqual([]);
  });

  test('what looks like a page of some site is a note', async () => {
    expect(await brief(skillBody('[a](wiki/runbook)'))).toEqual([`${AT_BODY} link-target (info)`]);
  });

  test('a file that git ignores is missing after install', async () => {
    const files = { ...skillBody('[a](out/a.md)'), 'skills/deploy/out/a.md': '', '.gitignore': 'out/' };
    expect(await brief(files)).toEqual([`${AT_BODY} link-target`]);
  });

  test('a README may link out of its plugin, and a symlink may not lead out', async () => {
    const files = {
      ...marketplace([{ name: 'kit', source: './kit' }]),
      LICENSE: '',
      'kit/README.md': '[licence](../LICENSE) [issues](../../../issues)',
      'kit/near': { symlink: '../LICENSE' },
      'kit/far': { symlink: scratchDir() },
    };
    expect(await brief(files)).toEqual(['kit/far:1 outside-plugin', 'kit/near:1 outside-plugin (warning)']);
  });

  test('a symlink to the file beside it is not reported twice', async () => {
    expect(await brief(write(scratchDir(), { 'CLAUDE.md': '[a](gone.md)', 'AGENTS.md': { symlink: 'CLAUDE.md' } }))).toEqual([
      'CLAUDE.md:1 link-target',
    ]);
  });
});

describe('names', () => {
  const base = { ...agent(), 'commands/ops/ship.md': withFrontmatter('description: Ships.') };

  test.each([
    'Run /kit:deploy, `kit:checker`, **kit:ops:ship** and Skill(kit:deploy). Ask `subagent_type: "Explore"`.',
    'It needs the scopes `kit:content:read` and `kit:content:write`.',
    'There is no `/kit:undo`, and `/kit:tools.<name>` is a pattern.',
    'Write kit:checker, not kit:check-er.',
    'Text between `kit:begin` and `kit:end` is generated.',
    'Use other:thing, `/other:thing` and subagent_type: "other:agent".',
    'Use kit:<name>, `kit:{agent}`, kit:NAME, kit:skill-name, kit:deploy-*, Skill(sub-skill) and Skill tool: "gate-name".',
    'https://example.com/kit:x, kit:8080, <!-- kit:gone --> and `<!-- kit:begin X -->`',
    '```\n/kit:gone\nTask(subagent_type="someone-elses")\n```',
  ])('no finding in %j', async (body) => expect(await brief({ ...base, ...skillBody(body) })).toEqual([]));

  test.each([
    ['Run `/kit:deplyo now`.', 'Did you mean "kit:deploy"?'],
    ['Run /kit:checker.', '"kit:checker" is an agent.'],
    ['Use subagent_type="kit::checker".', 'Did you mean "kit:checker"?'],
    ['`{"subagent_type": "kit:deploy"}`', '"kit:deploy" is a skill.'],
    ['Call Skill("kit:gone").', 'Name one that exists.'],
  ])('%j is an error', async (body, mend) => {
    const findings = await findingsIn(plugin({ ...base, ...skillBody(body) }));
    expect(findings).toEqual([expect.objectContaining({ rule: 'unknown-name', severity: 'error', line: 4, mend })]);
  });

  test.each([
    ['Then kit:cheker runs.', 'warning'],
    ['The `kit:gone` skill does it.', 'warning'],
    ['Use a skill such as /kit:gone.', 'warning'],
    ['Do NOT call it with Skill("kit:gone").', 'info'],
    ['## Roadmap\n\n- /kit:gone', 'info'],
    ['### `/kit:gone`: moved', 'info'],
    ['Do not use:\n\n```\nSkill("kit:gone")\n```', 'info'],
    ['Use `subagent_type: gone-agent`.', 'warning'],
    ['Mark it `kit:approved` when done.', 'info'],
    ['`npm run kit:build`', 'info'],
  ])('%j leaves a doubt, so its level is %s', async (body, severity) => {
    expect(await findingsIn(plugin({ ...base, ...skillBody(body) }))).toMatchObject([{ rule: 'unknown-name', severity }]);
  });

  test("a preloaded skill in the plugin's own namespace is an error", async () =>
    expect(await brief(agent('skills: kit:gone'))).toEqual(['agents/checker.md:4 unknown-name']));

  test('a bare name of its own agent is one warning for each file', async () => {
    const body = 'subagent_type: "checker"\n\nsubagent_type: "checker"';
    expect(await brief({ ...base, ...skillBody(body) })).toEqual([`${AT_BODY} unknown-name (warning)`]);
  });

  test('keys are resolved, each name at its own line', async () => {
    const related =
      'description: Use kit:gone.\nagent: checker\nrelated:\n  similar: [checker, lost]\nsequence:\n  after:\n    - deploy\n    - kit:lost\n    - any other step';
    expect(await brief({ ...agent('skills: deploy, missing, other:thing'), ...skillHead(related) })).toEqual([
      'agents/checker.md:4 unknown-name (warning)',
      `${SKILL}:2 unknown-name (warning)`,
      `${SKILL}:5 unknown-name (warning)`,
      `${SKILL}:9 unknown-name (warning)`,
    ]);
  });

  test.each([
    ['Follow `${CLAUDE_PLUGIN_ROOT}/skills/deploy/SKILL.md`.', ' (info)'],
    ['Invoke the deploy skill.', ''],
  ])('a command that hides a skill and says %j', async (body, level) => {
    const files = { ...skillBody('Go.'), 'commands/deploy.md': withFrontmatter('description: Deploys.', body) };
    expect(await brief(files)).toEqual([`commands/deploy.md:1 duplicate-name${level}`]);
  });

  test("a name may be that of another marketplace's plugin with the same prefix", async () => {
    const files = skillBody('Install kit@upstream, and run /kit:weed.\nRun /kit:deplyo.');
    expect(await brief(files)).toEqual([`${AT_BODY} unknown-name (info)`, `${SKILL}:5 unknown-name`]);
  });

  test('a changelog may name what is gone, and a README may not', async () => {
    expect(await brief({ 'CHANGELOG.md': 'Removed /kit:old.', 'README.md': 'Run /kit:old.' })).toEqual(['README.md:1 unknown-name']);
  });

  describe('across plugins that share a namespace', () => {
    const entries = ['a', 'b', 'c'].map((name) => ({ name: `kit-${name}`, source: `./${name}` }));
    const market = (body, dependencies = []) => ({
      ...marketplace(entries),
      ...manifest({ dependencies }, 'a/'),
      ...manifest({ dependencies: ['kit-c'] }, 'b/'),
      ...manifest({}, 'c/'),
      ...agent('', 'c/'),
      ...skillBody(body, 'a/'),
    });

    test("the entry's name is not the prefix", async () => {
      expect((await findingsIn(plugin(market('Ask kit-c:checker.')))).map(({ mend }) => mend)).toEqual(['Did you mean "kit:checker"?']);
    });

    test('a dependency of a dependency is installed', async () => expect(await brief(market('Ask kit:checker.', ['kit-b']))).toEqual([]));

    test("another marketplace's plugin does not stand in for its namesake", async () => {
      expect(await brief(market('Ask kit:checker.', ['kit-c@acme']))).toEqual([]);
      expect(await brief(market('Ask kit:checker.', ['kit-c@elsewhere']))).toContain(`a/${AT_BODY} undeclared-dependency (warning)`);
    });

    test('a mention is a warning, unless its line says what to install', async () => {
      expect(await brief(market('Ask kit:checker.'))).toEqual([`a/${AT_BODY} undeclared-dependency (warning)`]);
      expect(await brief(market('Ask kit:checker (from kit-c).\nOr kit:checker, if installed.\nOptionally, use kit:checker.'))).toEqual([]);
    });

    test('a dispatch is a warning, and a preloaded skill is an error', async () => {
      expect(await brief(market('subagent_type: "kit:checker"'))).toEqual([`a/${AT_BODY} undeclared-dependency (warning)`]);
      const preloading = { ...market('Go.'), ...agent('skills: kit:deploy', 'c/') };
      expect(await brief(preloading)).toEqual(['c/agents/checker.md:4 undeclared-dependency']);
    });

    test('a call in a list of related skills is a note', async () => {
      const listed = { ...market('- `Skill(kit:ship)`: what comes next'), 'c/commands/ship.md': withFrontmatter('description: Ships.') };
      expect(await brief(listed)).toEqual([`a/${AT_BODY} undeclared-dependency (info)`]);
    });

    test('so is a dispatch in a file that says what to do without the agent', async () => {
      const body = 'subagent_type: "kit:checker"\n\nIf that agent is not available, check it yourself.';
      expect(await brief(market(body))).toEqual([`a/${AT_BODY} undeclared-dependency (info)`]);
    });

    test('a name may be used once in the namespace', async () => {
      expect(await brief({ ...market('Go.'), ...agent('', 'b/') })).toEqual(['c/agents/checker.md:2 duplicate-name']);
    });

    test('one file resolves against the whole marketplace, and only it is reported', async () => {
      const dir = plugin({ ...market('Ask kit:checker or /kit:gone.', ['kit-c']), 'README.md': '[a](gone.md)' });
      expect(await brief(dir, {}, [`a/${SKILL}`])).toEqual([`a/${AT_BODY} unknown-name`]);
    });
  });
});

describe('URLs into the repository', () => {
  const body = [
    'https://github.com/OWNER/kit/blob/main/go.md#errors, https://github.com/owner/kit/tree/main/skills/',
    'https://raw.githubusercontent.com/OWNER/kit/refs/heads/main/gone.md',
    '[a](https://github.com/OWNER/kit/blob/main/go.md#gone)',
    'https://github.com/OWNER/kit/blob/v1.0.0/old.md https://github.com/OTHER/kit/blob/main/gone.md https://github.com/OWNER/kit/blob/main/{file}.md',
    '```\nWebFetch https://raw.githubusercontent.com/OWNER/kit/main/Go.md\n```',
  ].join('\n');
  const files = { ...skillBody(body), 'go.md': '# Errors\n' };
  const expected = [5, 6, 9].map((line) => `${SKILL}:${line} repository-url`);

  test('known from the manifest', async () =>
    expect(await brief({ ...files, ...manifest({ repository: 'https://github.com/OWNER/kit.git' }) })).toEqual(expected));
  test('known from the config', async () =>
    expect(await brief({ ...files, 'ring-lint.json': '{"repository":"OWNER/kit"}' })).toEqual(expected));
  test('known from the remote', async () => {
    const dir = plugin(files);
    expect(await brief(dir)).toEqual([]);
    git(dir, 'init', '-q');
    git(dir, 'remote', 'add', 'origin', 'git@github.com:OWNER/kit.git');
    expect(await brief(dir)).toEqual(expected);
  });
});

describe('tables of contents', () => {
  const messages = async (contents) => {
    const text = `# Go\n\n## Table of Contents\n\n${contents}\n\n## 1. Errors\n\n### Tests\n\n## 2. Logging\n\n## Tests\n`;
    return (await findingsIn(plugin({ 'docs/standards/go.md': text }), { allDocs: true })).map(({ message }) => message);
  };

  test.each([
    ['| # | Section |\n|---|---|\n| 1 | [Errors](#1-errors) |\n| 2 | [Logging](#2-logging) |\n| 3 | [Tests](#tests-1) |', []],
    ['- Errors\n- Logging\n- Tests\n- Metrics', ['The table of contents lists "Metrics", and there is no such section.']],
    [
      '- [Errors](#1-errors)\n- [Logging](#2-logging)\n- [Tests](#tests)',
      ['The table of contents leads to an earlier heading named "Tests".'],
    ],
    ['- [Logging](#2-logging)\n- [Errors](#1-errors)\n- [Tests](#tests-1)', ['The table of contents has "1. Errors" out of order.']],
    ['- Error handling\n- Logging (structured)\n- Test', []],
    ['What follows is in two parts:\n\n- rules\n- examples', []],
  ])('%j', async (contents, expected) => expect(await messages(contents)).toEqual(expected));
});
