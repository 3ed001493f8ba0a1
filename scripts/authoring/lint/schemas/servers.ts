import { s } from '../../../shared/schema.js';
import { flag, text, texts } from './parts.js';

const words = s.optional(s.record(s.string()));
const milliseconds = s.optional(s.integer({ minimum: 1 }));

export const REMOTE_TYPES = ['http', 'streamable-http', 'sse', 'ws'];

export const localServerSchema = s.object({ command: s.text(), args: texts, env: words });
export const remoteServerSchema = s.object({
  url: s.string(),
  headers: words,
  headersHelper: text,
  oauth: s.optional(s.record(s.unknown())),
});

export const languageServerSchema = s.object(
  {
    command: s.text(),
    extensionToLanguage: s.record(s.text()),
    args: texts,
    transport: s.optional(s.enum(['stdio', 'socket'])),
    env: words,
    initializationOptions: s.optional(s.unknown()),
    settings: s.optional(s.unknown()),
    workspaceFolder: text,
    startupTimeout: milliseconds,
    shutdownTimeout: milliseconds,
    restartOnCrash: flag,
    maxRestarts: s.optional(s.integer({ minimum: 0 })),
    diagnostics: flag,
  },
  { additionalProperties: false },
);
