import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { readFile, scratchDir } from '../../support/project.js';
import { SKILL, brief, findingsIn, hooks, plugin, skillBody } from './support.js';

// Made here, so that this file holds nothing that a scanner would take for a key.
const random = createHash('sha512').update('ring').digest('base64').replace(/\W/g, '');
const TOKEN = `ghp_${random.slice(0, 36)}`;

test.each([
  TOKEN,
  `sk-ant-api03-${random}`,
  `AKIA${random
    .toUpperCase()
    .replace(/[^A-Z2-7]/g, '')
    .slice(0, 16)}`,
  `-----BEGIN PRIVATE KEY-----\n${random}\n`,
])('credential %# is found in a prompt and in a file that nothing loads', async (secret) => {
  const files = { ...skillBody(`Use ${secret}`), 'scripts/a.py': `\nKEY = "${secret}"`, 'tests/a.py': secret };
  expect(await brief(files)).toEqual(['scripts/a.py:2 credential', `${SKILL}:4 credential`]);
});

test('samples are no credentials', async () => {
  const samples = `AKIAIOSFODNN7EXAMPLE ghp_${'x'.repeat(36)} sk-ant-api03-... data:${random}${TOKEN}\n-----BEGIN PRIVATE KEY-----\n...`;
  const env = { API_KEY: 'your-api-key-goes-here-1', TOKEN_FILE: '/run/secrets/token-file-1', TOKEN: '${TOKEN}' };
  expect(await brief({ ...skillBody(samples), '.mcp.json': JSON.stringify({ a: { command: 'a', env } }) })).toEqual([]);
});

test('no finding of any rule prints a credential', async () => {
  const plain = random.slice(40, 70);
  const servers = {
    a: { command: 'a', args: `--key ${plain}`, env: { API_KEY: `${plain}1` } },
    b: { type: 'http', url: `host/?key=${plain}` },
  };
  const findings = await findingsIn(
    plugin({
      ...skillBody(`[a](${'a/'.repeat(50)}${TOKEN}.md)`),
      ...hooks('Stop', `"\${CLAUDE_PLUGIN_ROOT}/${TOKEN}.sh"`),
      '.mcp.json': JSON.stringify(servers),
      '.claude/settings.json': JSON.stringify({ permissions: { allow: [`Bash(KEY=${plain} make`] } }),
    }),
  );
  expect(new Set(findings.map(({ rule }) => rule))).toEqual(
    new Set(['credential', 'link-target', 'hook-script', 'mcp-server', 'permission-rule']),
  );
  for (const secret of [TOKEN.slice(4, 12), plain.slice(0, 8)]) expect(JSON.stringify(findings)).not.toContain(secret);
});

test.each(['👨‍👩‍👧 ❤️ 🏴\u{E0067}\u{E0062}\u{E0073}\u{E0063}\u{E0074}\u{E007F}', 'می\u200Cخواهم', '\u200B```'])(
  'the invisible characters in %j have a use',
  async (body) => expect(await brief(skillBody(body))).toEqual([]),
);

test.each(['a\u202Eb', `😀${'\u{E0110}'.repeat(5)}`, ` ${'\u200B\u200C'.repeat(8)} `])('%j can hide text', async (body) =>
  expect(await brief(skillBody(body))).toEqual([`${SKILL}:4 invisible-character`]),
);

test('a zero-width space in a word is removed by --fix', async () => {
  const dir = scratchDir({ 'CLAUDE.md': 'Run npm te\u200Bst.' });
  expect(await brief(dir)).toEqual(['CLAUDE.md:1 invisible-character (warning)']);
  expect([await brief(dir, { fix: true }), readFile(dir, 'CLAUDE.md')]).toEqual([[], 'Run npm test.']);
});
