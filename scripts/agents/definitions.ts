// Ring's own agent files, for clients that need them in another shape. It needs no package, since a client calls it as it starts.
import fs from 'node:fs';
import path from 'node:path';
import { installedPlugins } from '../shared/installed-plugins.js';

export interface AgentDefinition {
  /** Without the `ring:` prefix. */
  name: string;
  description: string;
  instructions: string;
  /** Whether it may use this tool, by Claude Code's name for it. */
  mayUse(tool: string): boolean;
}

export function agentDefinitions(): AgentDefinition[] {
  return installedPlugins().flatMap(({ dir }) =>
    fs
      .readdirSync(path.join(dir, 'agents'))
      .filter((file) => file.endsWith('.md'))
      .map((file) => parse(fs.readFileSync(path.join(dir, 'agents', file), 'utf8'))),
  );
}

/** Each field of Ring's agents is one plain line. A test compares the result with a YAML parser's. */
function parse(text: string): AgentDefinition {
  const [, head = '', body = ''] = /^---\n([^]*?)\n---\n([^]*)/.exec(text.replaceAll('\r\n', '\n')) ?? [];
  const field = (key: string): string | undefined => new RegExp(`^${key}: *(.*)`, 'm').exec(head)?.[1];
  const lists = (key: string, tool: string): boolean | undefined => field(key)?.split(/, */).includes(tool);
  return {
    name: field('name') ?? '',
    description: field('description') ?? '',
    instructions: body.trim(),
    mayUse: (tool) => lists('tools', tool) ?? !lists('disallowedTools', tool),
  };
}
