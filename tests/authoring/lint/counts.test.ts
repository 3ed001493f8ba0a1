import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { publishCheckout } from '../../support/claude.js';
import { REPO_ROOT, readFile, writeFiles } from '../../support/project.js';
import { SKILL, agent, brief, findingsIn, manifest, plugin, skillBody, withFrontmatter } from './support.js';

const LIST = '- **Security**: secrets\n- **Tests**: gaps\n- **Speed**: load';
const TABLE = '| # | Reviewer | Focus |\n|---|---|---|\n| 1 | a | x |\n| 2 | b | y |\n| 3 | c | z |';
const ANGLES = '### Angle 1: Logs\n\nText.\n\n### Angle 2: Spans\n\n```\n### Angle 9\n```\n\n### Angle 3: Metrics\n';
const rules = async (files) => (await findingsIn(plugin(files))).map(({ rule }) => rule);

describe('in one file', () => {
  test.each([
    `Dispatch N reviewers in parallel:\n\n${LIST}`,
    `Launch **N** specialized review agents (one message):\n${LIST}`,
    `## The N reviewers\n\n${LIST}`,
    `Run N explorers:\n\n- one that reads the tests and their data\n- one that reads the handlers in depth\n- one that reads the schema history`,
    `Dispatch N reviewers. Each gets the diff.\n\n<!-- generated -->\n${TABLE}`,
    `A N-reviewer pool.\n\n${TABLE}`,
    `1. Dispatch N agents:\n   - \`a\`\n   - \`b\`\n   - \`c\`\n2. Merge.`,
    `${TABLE}\n\n## Later\n\nWait for all N reviewers.`,
    `The sweep has N angles.\n\n${ANGLES}`,
    'Ask N reviewers (code, business logic, security).',
    'It has N angles: logs, retries and breakers, and spans.',
    'It has N angles: logs, metrics and spans.',
    'Send N agents at once:\n\n```\nAgent(subagent_type: "Explore")\nAgent(subagent_type: "Explore")\nAgent(subagent_type: "Plan")\n```',
  ])('%j', async (body) => {
    for (const right of ['3', 'three']) expect(await rules(skillBody(body.replace(/\bN\b/, right)))).toEqual([]);
    for (const wrong of ['4', 'Twelve', 'twenty-one'])
      expect(await rules(skillBody(body.replace(/\bN\b/, wrong)))).toEqual(['dispatch-count']);
  });

  test.each([
    `Dispatch 2-5 reviewers:\n\n${LIST}`,
    `Dispatch up to five reviewers:\n\n${LIST}`,
    `At least two reviewers:\n\n${LIST}`,
    'Launch two agents:\n\n**Agent 1: a**\n\n**Agent 2: b**\n\n## Merge\n\n**Agent 3: c**',
    `### First\n\nDispatch six reviewers:\n\n${LIST}\n\n### Second\n\n${LIST}`,
    `Phase 2 agents:\n\n${LIST}`,
    `Launch five agents. Each agent should cover:\n\n${LIST}`,
    'Launch five agents:\n\n- One agent per service\n- Wait for all of them',
    `When two reviewers agree, keep one.\n\n${TABLE}`,
    'Launch 5 agents:\n\n| Agent | Count |\n|---|---|\n| a | 3 |\n| b | 2 |',
    `Dispatch two reviewers:\n\n${LIST} (optional)`,
    `\`\`\`\nDispatch 9 reviewers:\n\n${LIST}\n\`\`\``,
  ])('no claim about the list in %j', async (body) => expect(await rules(skillBody(body))).toEqual([]));

  test('the description is held to the body', async () => {
    expect(await brief({ [SKILL]: withFrontmatter('description: Sweeps from 4 angles.', ANGLES) })).toEqual([
      `${SKILL}:2 dispatch-count (warning)`,
    ]);
  });

  test('a list of agents by name counts, whatever leads up to it', async () => {
    expect(await rules({ ...agent(), ...skillBody('Send two agents to look at the whole release:\n\n- `kit:checker`') })).toEqual([
      'dispatch-count',
    ]);
  });
});

describe('across files', () => {
  const others = {
    'skills/deploy/pool.md': `# Pool\n\n## Members\n\n${LIST}\n`,
    'skills/sweep/SKILL.md': withFrontmatter('description: Sweeps.', ANGLES),
  };

  test.each([
    ['Dispatch the [N reviewers](pool.md#members).', 'list in skills/deploy/pool.md'],
    ['`/kit:sweep` covers N angles.', 'numbered series in skills/sweep/SKILL.md'],
    ['The N angles are in `${CLAUDE_PLUGIN_ROOT}/skills/sweep/SKILL.md`.', 'numbered series in skills/sweep/SKILL.md'],
  ])('%j', async (body, where) => {
    expect(await rules({ ...others, ...skillBody(body.replace(/\bN\b/, 'three')) })).toEqual([]);
    const findings = await findingsIn(plugin({ ...others, ...skillBody(body.replace(/\bN\b/, 'four')) }));
    expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining(`the ${where} has 3`)]);
  });
});

describe('a declared pool', () => {
  const members = [1, 2, 3, 4, 5].map((number) => ({ name: `r${number}`, core: number < 3 }));
  const sources = {
    'pool.json': JSON.stringify({ list: members }),
    'pool.md': `# Pool\n\n${members.map(({ name }) => `- ${name}`).join('\n')}\n`,
    ...Object.fromEntries(members.map(({ name }) => [`people/${name}.txt`, ''])),
  };
  const withPool = (pool, body) => ({
    ...sources,
    'ring-lint.json': JSON.stringify({ pools: [{ noun: 'judges', ...pool }] }),
    ...skillBody(body),
  });

  test.each([{ file: 'pool.json#/list' }, { file: 'pool.md#pool' }, { members: ['people/*.txt'] }])('%j', async (pool) => {
    expect(await brief(withPool(pool, 'Five judges, a pool of five. Two judges may agree.'))).toEqual([]);
    const stale = withPool(pool, 'Four judges.\nA pool of six, each a judge.\nUp to 4 judges.\n3 of 4 judges passed.');
    expect(await brief({ ...stale, ...manifest({ description: 'Has four judges.' }) })).toEqual([
      '.claude-plugin/plugin.json:1 dispatch-count',
      ...[4, 5, 6, 7].map((line) => `${SKILL}:${line} dispatch-count`),
    ]);
  });

  test('a subset has its own size', async () => {
    const pool = { file: 'pool.json#/list', subsets: { core: { core: true } } };
    expect(await brief(withPool(pool, 'The two core judges.\nThe five core judges.'))).toEqual([`${SKILL}:5 dispatch-count`]);
  });

  test('a pool that names no list is refused', async () => {
    await expect(brief(withPool({ file: 'pool.json#/lost' }, 'Go.'))).rejects.toThrow('the pool of judges is empty');
  });

  test("one more reviewer in Ring's pool makes every stated size stale", async () => {
    const dir = publishCheckout();
    for (const name of ['docs', 'ring-lint.json']) fs.cpSync(path.join(REPO_ROOT, name), path.join(dir, name), { recursive: true });
    const pool = JSON.parse(readFile(dir, 'default/reviewers.json'));
    expect(pool.reviewers).toHaveLength(10);
    writeFiles(dir, { 'docs/sample.md': 'Ring has 10 reviewers.\n' });
    const counted = async () =>
      (await findingsIn(dir)).filter(({ rule }) => rule === 'dispatch-count').map(({ file, line }) => `${file}:${line}`);
    expect(await counted()).toEqual([]);
    writeFiles(dir, {
      'default/reviewers.json': JSON.stringify({ reviewers: [...pool.reviewers, { name: 'extra-reviewer', core: false }] }),
    });
    const markdownFiles = fs.readdirSync(dir, { recursive: true }).filter((file) => file.endsWith('.md'));
    const places = markdownFiles.flatMap((file) =>
      readFile(dir, file)
        .replace(/^```[^]*?^```/gm, (fence) => fence.replace(/./g, ''))
        .split('\n')
        .flatMap((line, index) => (/\b(ten|10)[ -](\w+ )?reviewers?\b|pool of (ten|10)\b/i.test(line) ? [`${file}:${index + 1}`] : [])),
    );
    expect(places).toContain('docs/sample.md:1');
    expect(await counted()).toEqual(expect.arrayContaining(places));
  });
});
