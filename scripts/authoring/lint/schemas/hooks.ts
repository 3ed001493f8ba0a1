import { s } from '../../../shared/schema.js';
import { flag, requiredBy, text, texts, url } from './parts.js';

export const HOOK_EVENTS = `SessionStart Setup InstructionsLoaded UserPromptSubmit UserPromptExpansion MessageDisplay PreToolUse
  PermissionRequest PostToolUse PostToolUseFailure PostToolBatch PermissionDenied Notification SubagentStart SubagentStop TaskCreated
  TaskCompleted Stop StopFailure TeammateIdle ConfigChange CwdChanged DirectoryAdded FileChanged WorktreeCreate WorktreeRemove
  PreCompact PostCompact SessionEnd Elicitation ElicitationResult`.split(/\s+/);

const NEEDED_BY_TYPE = { command: ['command'], http: ['url'], mcp_tool: ['server', 'tool'], prompt: ['prompt'], agent: ['prompt'] };

const seconds = { ...s.number({ minimum: 0, description: 'In seconds.' }), not: { enum: [0] } };

const handler = {
  ...s.object({
    type: s.enum(Object.keys(NEEDED_BY_TYPE)),
    if: text,
    timeout: s.optional(seconds),
    statusMessage: text,
    once: flag,
    command: text,
    args: texts,
    async: flag,
    asyncRewake: flag,
    rewakeMessage: text,
    rewakeSummary: text,
    shell: s.optional(s.enum(['bash', 'powershell'])),
    url,
    headers: s.optional(s.record(s.string())),
    allowedEnvVars: texts,
    server: text,
    tool: text,
    input: s.optional(s.unknown()),
    prompt: text,
    model: text,
    continueOnBlock: flag,
  }),
  allOf: requiredBy('type', NEEDED_BY_TYPE),
};

export const hookEventsSchema = s.record(s.array(s.object({ matcher: text, description: text, hooks: s.array(handler) })), {
  description: `Hooks by event: ${HOOK_EVENTS.join(', ')}.`,
});

export const hooksFileSchema = {
  ...s.object({
    $schema: text,
    description: text,
    hooks: s.optional(hookEventsSchema),
    modules: s.optional(s.array(s.string(), { maxItems: 1 })),
  }),
  if: { not: { required: ['modules'], properties: { modules: { not: { type: 'array', maxItems: 0 } } } } },
  then: { required: ['hooks'] },
};
