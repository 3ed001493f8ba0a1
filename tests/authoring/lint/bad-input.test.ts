import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratchDir } from '../../support/project.js';
import { SKILL, brief, plugin, skillBody, withFrontmatter } from './support.js';

test('nothing in a file is run', async () => {
  const marker = path.join(scratchDir(), 'ran');
  const code = `require('fs').writeFileSync(${JSON.stringify(marker)}, '')`;
  const files = {
    'skills/a/SKILL.md': `---js\n{ description: ${code} }\n---\n`,
    'skills/b/SKILL.md': withFrontmatter(
      `description: Runs.\nmetadata:\n  x: !!js/function "function () { ${code.replaceAll('"', "'")} }"`,
    ),
    'skills/c/SKILL.md': withFrontmatter('description: Runs.', `State: !\`touch ${marker}\``),
  };
  expect(await brief(files)).toEqual(['skills/a/SKILL.md:1 frontmatter-position', 'skills/b/SKILL.md:4 frontmatter-syntax']);
  expect(fs.existsSync(marker)).toBe(false);
});

test('bombs, loops, binaries and huge files each get a finding, and the rest is checked', async () => {
  const levels = Array.from({ length: 12 }, (_, level) => `l${level + 1}: &l${level + 1} [${Array(9).fill(`*l${level}`).join(', ')}]`);
  const files = {
    ...skillBody('[a](gone.md)'),
    'skills/bomb/SKILL.md': withFrontmatter(`l0: &l0 [x]\n${levels.join('\n')}\nrelated: *l12`),
    'skills/cycle/SKILL.md': withFrontmatter('related: &a [*a]'),
    'skills/binary/SKILL.md': Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 1, 2]),
    'skills/huge/SKILL.md': '',
    'skills/tangled/SKILL.md': withFrontmatter('description: Deep.', `${'>'.repeat(15_000)} [a](gone.md)`),
    'skills/up': { symlink: '..' },
    'skills/ping': { symlink: 'pong' },
    'skills/pong': { symlink: 'ping' },
    'hooks/hooks.json': `{"hooks":{},"_deep":${'['.repeat(50_000)}${']'.repeat(50_000)}}`,
  };
  const dir = plugin(files);
  fs.truncateSync(path.join(dir, 'skills/huge/SKILL.md'), 3 * 1024 ** 3);
  expect(await brief(dir)).toEqual([
    'skills/binary/SKILL.md:1 unreadable-file',
    'skills/bomb/SKILL.md:2 frontmatter-syntax',
    'skills/cycle/SKILL.md:2 frontmatter-syntax',
    `${SKILL}:4 link-target`,
    'skills/huge/SKILL.md:1 unreadable-file',
    'skills/ping:1 unreadable-file',
    'skills/pong:1 unreadable-file',
    'skills/tangled/SKILL.md:4 unreadable-file (warning)',
    'skills/up:1 unreadable-file',
  ]);
});

test.each(['kit:gone ', '3 agents ', '${CLAUDE_PLUGIN_ROOT}/x ', '](', '```!'])(
  'a megabyte of %j is given up on, and says so',
  async (piece) => {
    const found = await brief({
      'skills/deploy/flood.md': piece.repeat(1e6 / piece.length) + '[a](gone.md)',
      ...skillBody('[a](gone.md) [b](flood.md)'),
    });
    expect(found).toEqual(expect.arrayContaining([`${SKILL}:4 link-target`, 'skills/deploy/flood.md:1 unreadable-file (warning)']));
  },
);

test.each([
  '[]',
  '{"name":7,"owner":null,"plugins":{"a":1},"metadata":[]}',
  '{"name":"m","owner":{"name":"x"},"plugins":[null,1,{"name":{"toString":1},"source":"./","agents":[1,null],"hooks":{"Stop":[null,{"hooks":7}]},"dependencies":[null,{}]}]}',
  '{"name":"m","owner":{"name":"x"},"plugins":[{"name":"a","source":"./\\u0000"},{"name":"b","source":"./","skills":"./\\u0000","version":{"toString":1}}]}',
])('a marketplace of the wrong shape gives findings, not a crash: %s', async (text) => {
  expect((await brief({ '.claude-plugin/marketplace.json': text })).length).toBeGreaterThan(0);
});

test('a value that cannot become text gives findings, not a crash', async () => {
  const head = ['description', 'tools', 'disable-model-invocation', 'color', 'context', 'when_to_use']
    .map((key) => `${key}: {toString: 1}`)
    .join('\n');
  const found = await brief({ [SKILL]: withFrontmatter(head), 'agents/a.md': withFrontmatter(head) });
  expect(found).toEqual(expect.arrayContaining([`${SKILL}:2 frontmatter-schema`, 'agents/a.md:3 frontmatter-schema']));
});
