import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadParser } from '../../../scripts/code/syntax/parser.js';
import { bundledLibraries } from '../../../scripts/audits/sweep/bundled.js';
import { readMentions } from '../../../scripts/audits/sweep/symbols/mentions.js';
import { REPO_ROOT, commitAll, git, readFile, ring, scratchDir, scratchRepo, writeFiles } from '../../support/project.js';

const LIBRARY = `format_version: 1
name: clock
title: clock
module: example.com/clock
newest_known: v2.0.0
context: Use \`clock.New\`.
packages: { clock: [example.com/clock], time: [time] }
angles: [{ id: a, title: A, severity: LOW, hunt: x, leave: x, replace_with: 'Call \`clock.Frozen\`.' }]
`;

function checkout() {
  const dir = scratchRepo({ 'go.mod': 'module example.com/clock\n', 'clock.go': 'package clock\nfunc Default() {}\n' });
  git(dir, 'tag', 'v1.0.0');
  writeFiles(dir, {
    'go.mod': 'module example.com/clock/v2\n',
    'clock.go': `package clock
import inner "example.com/clock/v2/internal/core"
type Options = inner.Options
const ( UTC, Local = 1, 2 )
type Clock struct{ *Options }
func New(zone, name string, more ...inner.Options) *Clock { return nil }
func (c *Clock) Shift(by time.Duration) *Clock { return c }
`,
    'clock_test.go': 'package clock\nfunc Frozen() {}\n',
    'internal/core/core.go': 'package core\ntype Options struct{ Zone, Name string }\n',
  });
  commitAll(dir);
  git(dir, 'tag', 'v2.0.0');
  return dir;
}

const RIGHT = `\`clock.Local\`, \`clock.Clock.Zone\`, \`Shift\` and \`time.Anything\`.
\`\`\`go
package clock
func New(a string, b string, rest ...Options) *Clock
\`\`\`
\`\`\`go
c := clock.New("z", "n", clock.Options{Name: "x"}).Shift(1)
\`\`\`
<!-- symbols: clock v1.0.0 -->
\`clock.Default\`
`;

const WRONG = `\`clock.Default\`, \`clock.Options.Offset\` and \`Rewind\`.
\`\`\`go
package clock
func (c *Clock) Shift(by int) (*Clock, error)
\`\`\`
\`\`\`go
clock.New("z")
clock.New("z", "n", clock.Options{Area: "x"}).Shift(1).Stop()
\`\`\`
\`\`\`go
func (
\`\`\`
<!-- symbols: clock v1.0.0 -->
\`clock.New\`
# Current again
\`clock.New\`
`;

it('reports each name, field, signature and call that a checkout does not bear out', async () => {
  const cwd = scratchDir({ 'clock.yaml': LIBRARY, 's/using-clock/SKILL.md': RIGHT, 's/using-clock/references/api.md': WRONG });
  const { code, stdout } = await ring(cwd, ['sweep', 'symbols', checkout(), 'clock.yaml', '--skills', 's']);
  expect(stdout.replaceAll('s/using-clock/references/', '').trim().split('\n')).toEqual([
    'clock.yaml:8: clock.Frozen is missing',
    'api.md:10: this Go block does not parse',
    'api.md:1: clock.Default is missing',
    'api.md:1: clock.Options.Offset is missing',
    'api.md:1: Rewind is missing (qualify a name that comes from elsewhere)',
    'api.md:4: clock.Clock.Shift is (Duration) *Clock, not (int) (*Clock, error)',
    'api.md:7: clock.New is (string, string, ...Options) *Clock, and is called with 1 argument',
    'api.md:8: clock.New leads to Clock.Stop, which is missing',
    'api.md:8: clock.Options.Area is missing',
    'api.md:14: clock.New is missing at v1.0.0',
    'example.com/clock at v2.0.0: 20 mentions checked, 10 problems.',
  ]);
  expect(code).toBe(1);
});

it('does not pass a checkout of which it checked nothing', async () => {
  const { code, stderr } = await ring(REPO_ROOT, ['sweep', 'symbols', checkout()]);
  expect([code, stderr]).toEqual([2, 'ring: No skill or library file names a symbol of example.com/clock.\n']);
});

describe.each(bundledLibraries())('the skill using-%s', (name) => {
  const dir = path.join(REPO_ROOT, 'dev-team', 'skills', `using-${name}`);
  const skill = readFile(dir, 'SKILL.md');
  const references = fs.readdirSync(path.join(dir, 'references'));

  it('starts its own sweep, and names exactly the references that exist', () => {
    expect(skill).toContain(`\`ring sweep start ${name}\``);
    const named = [...skill.matchAll(/\$\{CLAUDE_PLUGIN_ROOT\}\/(\S+\.md)/g)].map(([, file]) => file);
    expect(named.filter((file) => !fs.existsSync(path.join(REPO_ROOT, 'dev-team', file)))).toEqual([]);
    expect(named).toEqual(expect.arrayContaining(references.map((file) => `skills/using-${name}/references/${file}`)));
  });

  it.each(references)('has Go that parses in %s', async (file) => {
    const { mentions, broken } = readMentions(await loadParser('go'), readFile(dir, `references/${file}`));
    expect(broken).toEqual([]);
    expect(mentions).not.toEqual([]);
  });
});
