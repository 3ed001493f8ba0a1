// OpenCode. Its hooks are a module that runs inside the client. `ring setup opencode` writes the file that loads this one.
import fs from 'node:fs/promises';
import path from 'node:path';
import { agentDefinitions } from '../../agents/definitions.js';
import { pluginRoot } from '../../shared/install.js';
import { installedPlugins } from '../../shared/installed-plugins.js';
import decide from '../decide.cjs';
import type { Decision, Happening } from '../events.js';
import common from './common.cjs';

interface Part {
  type: string;
  text?: string;
  /** Added by the client, such as an attached file's content. */
  synthetic?: boolean;
}

interface Context {
  directory: string;
  client: {
    session: {
      get(call: object): Promise<{ data?: { parentID?: string } }>;
      prompt(call: object): Promise<{ data?: { parts?: Part[] } }>;
    };
  };
}

interface Config {
  agent?: Record<string, { permission?: object }>;
  skills?: { paths?: string[] };
}

interface InSession {
  sessionID: string;
}
type Args = Partial<Record<'command' | 'workdir' | 'filePath' | 'patchText' | 'prompt' | 'subagent_type', string>> & {
  background?: boolean;
};
type ToolCall = InSession & { tool: string };

/** OpenCode's permission for each of Claude Code's tools that an agent of Ring's may lack. */
const PERMISSIONS = { Edit: 'edit', Agent: 'task', Skill: 'skill', WebFetch: 'webfetch', WebSearch: 'websearch' };

const ringAgent = ({ subagent_type: type }: Args): string | undefined => /^ring:(.*)/.exec(type ?? '')?.[1];
const textOf = (parts: Part[] = []): string =>
  parts
    .filter(({ type, synthetic }) => type === 'text' && !synthetic)
    .map(({ text }) => text)
    .join('\n');

/** What the user has set for one of these agents wins. Permissions are only ever taken away. */
function addSkillsAndAgents(config: Config): void {
  const paths = [...(config.skills?.paths ?? []), ...installedPlugins().map(({ dir }) => path.join(dir, 'skills'))];
  config.skills = { ...config.skills, paths };
  config.agent ??= {};
  for (const { name, description, instructions: prompt, mayUse } of agentDefinitions()) {
    const denied = Object.entries(PERMISSIONS).flatMap(([tool, permission]) => (mayUse(tool) ? [] : [[permission, 'deny'] as const]));
    const own = config.agent[`ring:${name}`];
    const agent = { description, prompt, mode: 'subagent', ...own, permission: { ...Object.fromEntries(denied), ...own?.permission } };
    config.agent[`ring:${name}`] = agent;
  }
}

function happeningOf(tool: string, args: Args): Happening | undefined {
  const agent = ringAgent(args);
  if (tool === 'bash') return { kind: 'shell', command: args.command ?? '', shell: 'posix' };
  if (tool === 'task') return agent ? { kind: 'dispatch', agent, prompt: args.prompt ?? '' } : undefined;
  if (tool === 'apply_patch') return { kind: 'edit', files: common.patchedFiles(args.patchText ?? '') };
  return ['edit', 'multiedit', 'write'].includes(tool) ? { kind: 'edit', files: [args.filePath ?? ''] } : undefined;
}

/** Set up for the user and for the project too, Ring is loaded twice, perhaps from two folders. */
const LOADED = Symbol.for('ring.loaded');

export function RingPlugin({ client, directory }: Context): object {
  if (LOADED in client) return {};
  Object.assign(client as object, { [LOADED]: true });
  const conversations = new Map<string, string>();
  const startTexts = new Map<string, Promise<Decision | undefined>>();
  /** A command's message is its whole skill, in which the user typed only the arguments. */
  const typedCommands = new Map<string, string>();

  /** An agent has a session of its own, below the conversation's. */
  async function conversationOf(id: string): Promise<string> {
    const known = conversations.get(id);
    if (known) return known;
    const { data } = await client.session.get({ path: { id } });
    if (!data) throw new Error(`OpenCode knows no session ${id}.`);
    const conversation = data.parentID ? await conversationOf(data.parentID) : id;
    conversations.set(id, conversation);
    return conversation;
  }

  /** A hook that breaks must not break the user's session. */
  function ignore(error: unknown): undefined {
    if (process.env.RING_DEBUG) process.stderr.write(`${String(error)}\n`);
  }

  const ask = (id: string, happening: Happening, workdir = '.'): Promise<Decision | undefined> =>
    conversationOf(id)
      .then((session) => {
        const agentId = session === id ? undefined : id;
        if (agentId && ['session-start', 'user-message'].includes(happening.kind)) return undefined;
        return decide({ ...happening, session, agentId, cwd: path.resolve(directory, workdir), projectDir: directory });
      })
      .catch(ignore);

  return {
    config: addSkillsAndAgents,

    async 'shell.env'({ sessionID }: Partial<InSession>, { env }: { env: NodeJS.ProcessEnv }) {
      env.PATH = [path.join(pluginRoot, 'bin'), env.PATH ?? process.env.PATH].join(path.delimiter);
      if (sessionID) env.RING_OPENCODE_SESSION = (await conversationOf(sessionID).catch(ignore)) ?? sessionID;
    },

    // The text is kept until compaction, since a system prompt that changes cannot be cached.
    async 'experimental.chat.system.transform'({ sessionID }: Partial<InSession>, { system }: { system: string[] }) {
      if (!sessionID) return;
      if (!startTexts.has(sessionID))
        startTexts.set(sessionID, ask(sessionID, { kind: 'session-start', note: common.readingNote('task') }));
      const decision = await startTexts.get(sessionID);
      if (decision?.kind === 'add-context') system.push(decision.text);
    },

    event({ event }: { event: { type: string; properties: InSession } }) {
      if (event.type === 'session.compacted') startTexts.delete(event.properties.sessionID);
    },

    'command.execute.before'(call: InSession & { command: string; arguments: string }) {
      typedCommands.set(call.sessionID, `/${call.command} ${call.arguments}`);
    },

    async 'chat.message'({ sessionID }: InSession, { parts }: { parts: Part[] }) {
      const text = (typedCommands.get(sessionID) ?? textOf(parts)).trim();
      typedCommands.delete(sessionID);
      if (text) await ask(sessionID, { kind: 'user-message', text });
    },

    async 'tool.execute.before'({ tool, sessionID }: ToolCall, { args }: { args: Args }) {
      const happening = happeningOf(tool, args);
      const decision = happening && (await ask(sessionID, happening, args.workdir));
      if (decision?.kind === 'deny') throw new Error(decision.reason);
      if (decision?.kind === 'give-brief') Object.assign(args, { prompt: decision.prompt }, args.background && { background: false });
    },

    async 'tool.execute.after'(
      { tool, sessionID, args }: ToolCall & { args: Args },
      result: { output: string; metadata?: { sessionId?: string; model?: object; outputPath?: string } },
    ) {
      const agent = tool === 'task' && ringAgent(args);
      const { sessionId: id, model, outputPath } = result.metadata ?? {};
      if (!agent || !id) return;
      const prompt = args.prompt ?? '';
      const answer = (message: string, wasSentBack: boolean): Promise<Decision | undefined> =>
        ask(id, { kind: 'answer', agent, message, via: 'stop', prompt, wasSentBack });
      // A long result is cut, and kept whole in a file.
      const first = await answer(outputPath ? await fs.readFile(outputPath, 'utf8').catch(() => result.output) : result.output, false);
      if (first?.kind === 'send-back') {
        const body = { agent: args.subagent_type, model, parts: [{ type: 'text', text: first.reason }] };
        result.output = textOf((await client.session.prompt({ path: { id }, body }).catch(ignore))?.data?.parts) || result.output;
        await answer(result.output, true);
      }
      const shown = await ask(sessionID, { kind: 'dispatch-returned', prompt, inBackground: false });
      if (shown?.kind === 'replace-answer') result.output = shown.text;
    },
  };
}
