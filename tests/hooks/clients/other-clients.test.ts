// What the scenario in the real clients does not reach.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import matter from 'gray-matter';
import { afterEach, expect, test, vi } from 'vitest';
import { agentDefinitions } from '../../../scripts/agents/definitions.js';
import { askUser, requireConsent } from '../../../scripts/agents/user-consent.js';
import { CLIENTS } from '../../../scripts/cli/setup/clients.js';
import { withProgramPath } from '../../../scripts/hooks/shell-calls.js';
import { installedPlugins } from '../../../scripts/shared/installed-plugins.js';
import { REPO_ROOT, readFile, scratchDir } from '../../support/project.js';

const ADAPTERS = path.join(REPO_ROOT, 'default/dist/hooks/clients');
const adapter = (name: string) => createRequire(import.meta.url)(path.join(ADAPTERS, `${name}.cjs`));
const toolCall = (tool_name: string, tool_input: unknown) => ({
  hook_event_name: 'PreToolUse',
  session_id: 's',
  cwd: '/',
  tool_name,
  tool_input,
});

afterEach(() => void vi.unstubAllEnvs());

test.each(['COPILOT_CLI', 'OPENCODE', 'CODEX_THREAD_ID', 'GEMINI_CLI'])('a shell with %s and no hooks is not the user', (variable) => {
  for (const name of ['CLAUDECODE', 'CLAUDE_CODE_CHILD_SESSION']) vi.stubEnv(name, undefined);
  vi.stubEnv(variable, '1');
  const root = scratchDir();
  expect(() => requireConsent(root, { since: askUser(root), command: 'ring cycle approve' })).toThrow("the user's decision");
});

test.each([
  ['cd x && ring cycle next | head', "cd x && '/my ring' cycle next | head"],
  ["ring cycle quick --prompt 'a; ring cycle b'", "'/my ring' cycle quick --prompt 'a; ring cycle b'"],
  ['echo "a \\"; ring cycle b"; ring --help', `echo "a \\"; ring cycle b"; '/my ring' --help`],
  ["cat <<'E'\nit's\nring cycle a\nE\nring cycle b", "cat <<'E'\nit's\nring cycle a\nE\n'/my ring' cycle b"],
  ['grep ring cycle; ring the bell', 'grep ring cycle; ring the bell'],
])('only calls of `ring` get its path: %j', (line, expected) => {
  expect(withProgramPath(line, '/my ring', ['cycle'], 'posix')).toBe(expected);
});

test('a patch is an edit of each file that it names', () => {
  const patch = '*** Begin Patch\n*** Update File: a b.js\r\n*** Move to: c.js\n+*** Add File: text\n*** Delete File: d.js\n*** End Patch';
  const edit = { kind: 'edit', files: ['a b.js', 'c.js', 'd.js'] };
  expect(adapter('codex').toEvent(toolCall('Bash', { command: `apply_patch <<'E'\n${patch}\nE` }))).toMatchObject(edit);
  expect(adapter('copilot').toEvent(toolCall('Edit', patch))).toMatchObject(edit);
});

test("Codex's dispatch is read from its task's name, and must not share the conversation", () => {
  const { toEvent, toOutput } = adapter('codex');
  const call = toolCall('collaborationspawn_agent', {
    agent_type: 'ring:qa-analyst',
    task_name: 'qa_analyst_0123abcd__x1',
    message: 'gAAAA',
  });
  expect(toEvent(call)).toMatchObject({ kind: 'dispatch', agent: 'qa-analyst', prompt: 'ring-brief: qa-analyst-0123abcd' });
  expect(toOutput({ kind: 'give-brief', prompt: '' }, call).hookSpecificOutput.permissionDecision).toBe('deny');
});

test("OpenCode's agents only lose permissions, and the user's settings win", async () => {
  const { RingPlugin } = await import(pathToFileURL(path.join(ADAPTERS, 'opencode.js')).href);
  const config = { skills: { paths: ['mine'] }, agent: { 'ring:code-reviewer': { model: 'x/y', permission: { bash: 'ask' } } } };
  RingPlugin({ client: {}, directory: '/' }).config(config);
  expect(config.skills.paths).toEqual(['mine', ...['default', 'dev-team', 'pm-team'].map((dir) => path.join(REPO_ROOT, dir, 'skills'))]);
  expect(config.agent['ring:code-reviewer']).toMatchObject({ model: 'x/y', mode: 'subagent', permission: { edit: 'deny', bash: 'ask' } });
  expect(config.agent['ring:qa-analyst' as 'ring:code-reviewer'].permission).toEqual({ task: 'deny', skill: 'deny' });
});

test('agents are read as a YAML parser reads them', () => {
  const parsed = installedPlugins().flatMap(({ dir }) =>
    fs.readdirSync(path.join(dir, 'agents')).map((file) => matter(readFile(dir, `agents/${file}`))),
  );
  expect(parsed.length).toBeGreaterThan(20);
  expect(agentDefinitions()).toMatchObject(
    parsed.map(({ data: { name, description }, content }) => ({ name, description, instructions: content.trim() })),
  );
});

test('the versions that Ring calls tested are the pinned ones', () => {
  const { dependencies } = JSON.parse(readFile(REPO_ROOT, 'tests/tools/clients/package.json'));
  const tested = Object.values(CLIENTS).map((client) => client.tested);
  expect(tested).toEqual([dependencies['@github/copilot'], dependencies['opencode-ai'], dependencies['@openai/codex']]);
  expect(readFile(REPO_ROOT, 'docs/other-clients.md')).toContain(tested.join(' | '));
});
