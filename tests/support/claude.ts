// Runs the project's pinned Claude Code, with a scratch HOME and no model but a scripted one on loopback.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { REPO_ROOT, cleanEnv, commitAll, git, readFile, run, scratchDir, type Run } from './project.js';
import { startModel, type ModelRequest, type Script } from './scripted-model.js';

const platformPackage = `claude-code-${process.platform}-${process.arch}`;
const CLAUDE = path.join(
  REPO_ROOT,
  'node_modules',
  '@anthropic-ai',
  platformPackage,
  process.platform === 'win32' ? 'claude.exe' : 'claude',
);
const MARKETPLACE_URL = 'https://git.invalid/ring.git';
const SHIPPED = ['.claude-plugin', 'default', 'dev-team', 'pm-team', 'schemas', 'package.json', 'README.md', 'LICENSE'];

export interface Conversation {
  sessionId: string;
  /** The `init` event: commands, agents, plugins and tools. */
  init: { slash_commands: string[]; agents: string[]; skills: string[]; tools: string[]; plugins: { name: string; path: string }[] };
  /** The tool calls that would have prompted the user, or that a hook refused. */
  denials: { tool_name: string; tool_input: Record<string, unknown> }[];
  /** The main conversation's closing text. */
  result: string;
  /** All that the client printed. */
  events: Record<string, unknown>[];
  /** Everything that the model was sent. */
  requests: ModelRequest[];
}

export interface ConverseOptions {
  /** What the user has allowed, such as `Bash(ring cycle check)` or `Write`. The mode is always manual. */
  allow?: string[];
  /** The session to continue, for the user's next message. */
  resume?: string;
  args?: string[];
}

export interface Client {
  home: string;
  /** A call that needs no model, such as `plugin validate`. */
  cli(args: string[], cwd?: string): Promise<Run>;
  /** One user message, played to its end. */
  converse(cwd: string, prompt: string, script: Script, options?: ConverseOptions): Promise<Conversation>;
}

/** A client with nothing installed. */
export function newClient(extraEnv: NodeJS.ProcessEnv = {}): Client {
  const home = scratchDir({ '.gitconfig': readFile(cleanEnv().HOME ?? '', '.gitconfig') });
  const env = {
    HOME: home,
    CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1',
    DISABLE_AUTOUPDATER: '1',
    ANTHROPIC_API_KEY: 'scripted',
    // On a busy machine a check can take longer than the client's two minutes.
    BASH_DEFAULT_TIMEOUT_MS: '600000',
    ...extraEnv,
  };
  const withModel = async (cwd: string, args: string[], script: Script, input?: string): Promise<[Run, ModelRequest[]]> => {
    const model = await startModel(script);
    try {
      return [await run(cwd, [CLAUDE, ...args], { env: { ...env, ANTHROPIC_BASE_URL: model.url }, input }), model.requests];
    } finally {
      await model.close();
    }
  };
  return {
    home,
    cli: async (args, cwd = home) => (await withModel(cwd, args, () => 'ok'))[0],
    async converse(cwd, prompt, script, { allow = [], resume, args = [] } = {}) {
      const flags = ['-p', '--output-format', 'stream-json', '--verbose', '--permission-mode', 'manual', ...args];
      if (resume) flags.push('--resume', resume);
      if (allow.length > 0) flags.push('--allowedTools', ...allow);
      const [{ stdout, output }, requests] = await withModel(cwd, flags, script, prompt);
      const events = stdout
        .split('\n')
        .filter((line) => line.startsWith('{'))
        .map((line) => JSON.parse(line));
      const end = events.findLast((event) => event.type === 'result');
      if (!end) throw new Error(`Claude Code gave no result:\n${output.slice(-2000)}`);
      return {
        sessionId: end.session_id,
        init: events.find((event) => event.subtype === 'init'),
        denials: end.permission_denials,
        result: end.result,
        events,
        requests,
      };
    },
  };
}

/** A git repository that holds what the checkout ships, uncommitted work included. */
export function publishCheckout(): string {
  const remote = scratchDir();
  for (const file of git(REPO_ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard', '--', ...SHIPPED).split('\0')) {
    if (file && fs.existsSync(path.join(REPO_ROOT, file))) fs.cpSync(path.join(REPO_ROOT, file), path.join(remote, file));
  }
  git(remote, 'init', '-q');
  commitAll(remote, 'Release');
  return remote;
}

/** Lets npm install from the cache that `npm ci` filled, with no network. */
export function offlineNpmEnv(): NodeJS.ProcessEnv {
  const setting = (name: string): string => execFileSync('npm', ['config', 'get', name], { encoding: 'utf8' }).trim();
  return { npm_config_offline: 'true', npm_config_cache: setting('cache'), npm_config_registry: setting('registry') };
}

/** A client with these plugins copied in from a git URL, as a user installs them. It takes seconds: share one per test file. */
export async function installRing(plugins = ['ring-dev-team'], extraEnv: NodeJS.ProcessEnv = {}): Promise<Client> {
  const client = newClient({ ...offlineNpmEnv(), ...extraEnv });
  fs.appendFileSync(
    path.join(client.home, '.gitconfig'),
    `[url "${pathToFileURL(publishCheckout()).href}"]\ninsteadOf = ${MARKETPLACE_URL}\n`,
  );
  for (const args of [['marketplace', 'add', MARKETPLACE_URL], ...plugins.map((plugin) => ['install', `${plugin}@ring`])]) {
    const { code, output } = await client.cli(['plugin', ...args]);
    if (code !== 0) throw new Error(`claude plugin ${args.join(' ')} failed:\n${output}`);
  }
  return client;
}

/** The `Agent` calls that a `ring` command's text output asks for. */
export function dispatchesIn(text: string): [string, object][] {
  return text
    .split('\n')
    .filter((line) => line.startsWith('{"subagent_type"'))
    .map((line) => ['Agent', { ...JSON.parse(line), run_in_background: false }]);
}
