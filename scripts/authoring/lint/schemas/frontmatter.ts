import { s, type Schema } from '../../../shared/schema.js';
import type { Headed } from '../model/types.js';
import type { Profile } from '../types.js';
import { hookEventsSchema } from './hooks.js';

type Field = ReturnType<typeof s.optional<unknown>>;

const optional = (description: string, schema: Schema<unknown>): Field => s.optional({ ...schema, description });
const scalar = s.anyOf([s.string(), s.number()]);
const list = s.anyOf([s.string(), s.array(s.string())]);
const flag = s.anyOf([s.boolean(), s.enum([0, 1]), s.string({ pattern: anyCase('true|false|yes|no|on|off|1|0') })]);
const effort = optional('How hard the model thinks.', s.anyOf([s.enum(['low', 'medium', 'high', 'xhigh', 'max']), s.integer()]));

function anyCase(words: string): string {
  return `^(${words.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)})$`;
}

export const skillSchema = s.object({
  name: optional('A second name. The folder or file gives the first.', scalar),
  description: optional('When to use it. With when_to_use, at most 1,536 characters are listed.', scalar),
  when_to_use: optional('Appended to the description.', scalar),
  'argument-hint': optional('Shown while the command is typed.', s.anyOf([s.string(), s.array(s.unknown())])),
  arguments: optional('Names for the positional arguments.', list),
  'disable-model-invocation': optional('Only the user can run it.', flag),
  'user-invocable': optional('False hides it from the / menu.', flag),
  'allowed-tools': optional('Tools that need no permission during the turn.', list),
  'disallowed-tools': optional('Tools that are taken away during the turn.', list),
  model: optional('An alias, a model id, or inherit.', s.string()),
  effort,
  context: optional('fork runs it in an agent.', s.enum(['fork', 'inline'])),
  agent: optional('The agent for context: fork.', s.string()),
  background: optional('False waits for the forked agent.', flag),
  hooks: s.optional(hookEventsSchema),
  paths: optional('Globs of the files for which it loads.', list),
  shell: optional('Runs its inline commands.', s.enum(['bash', 'powershell'])),
  metadata: optional('Your own data.', s.record(s.unknown())),
  license: optional('Not used by Claude Code.', s.unknown()),
  compatibility: optional('Not used by Claude Code.', s.unknown()),
  version: optional('Not used by Claude Code.', s.unknown()),
});

export const agentSchema = s.object({
  name: optional('Its type, after the plugin\'s name. No ":".', scalar),
  description: optional('When to delegate to it.', scalar),
  tools: optional('Its only tools. All by default.', list),
  disallowedTools: optional('Tools that it does not get.', list),
  model: optional('An alias, a model id, or inherit.', s.string()),
  permissionMode: s.optional(s.enum(['default', 'manual', 'acceptEdits', 'auto', 'dontAsk', 'bypassPermissions', 'plan'])),
  maxTurns: s.optional(s.anyOf([s.integer({ minimum: 1 }), s.string({ pattern: '^[1-9][0-9]*$' })])),
  skills: optional('Skills whose text it starts with.', list),
  mcpServers: s.optional(s.unknown()),
  hooks: s.optional(hookEventsSchema),
  memory: s.optional(s.enum(['user', 'project', 'local'])),
  background: s.optional(flag),
  effort,
  isolation: s.optional(s.enum(['worktree', 'remote'])),
  color: s.optional(s.enum(['red', 'blue', 'green', 'yellow', 'purple', 'orange', 'pink', 'cyan'])),
  initialPrompt: s.optional(s.string()),
});

export const portableSkillSchema = s.object(
  {
    name: s.string({ maxLength: 64, pattern: '^[\\p{Ll}\\p{Lo}\\p{N}]+(-[\\p{Ll}\\p{Lo}\\p{N}]+)*$', description: "The folder's name." }),
    description: s.text({ maxLength: 1024 }),
    license: s.optional(s.string()),
    compatibility: s.optional(s.text({ maxLength: 500 })),
    metadata: s.optional(s.record(s.string())),
    'allowed-tools': s.optional(s.string({ description: 'Separated by spaces.' })),
  },
  { additionalProperties: false },
);

const styleSchema = s.object({
  name: s.optional(scalar),
  description: s.optional(scalar),
  'keep-coding-instructions': s.optional(flag),
  'force-for-plugin': s.optional(flag),
});

const ruleSchema = s.object({ paths: s.optional(list) });

export function frontmatterSchema(kind: Headed['kind'], profile: Profile): Schema<unknown> {
  if (kind === 'agent') return agentSchema;
  if (kind === 'style') return styleSchema;
  if (kind === 'rule') return ruleSchema;
  return kind === 'skill' && profile === 'agentskills' ? portableSkillSchema : skillSchema;
}
