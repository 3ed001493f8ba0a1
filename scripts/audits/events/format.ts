import { s, type Infer } from '../../shared/schema.js';
import { citationSchema } from '../../agents/explorers/api.js';

export const MAP_VERSION = 1;
const closed = { additionalProperties: false };

const eventSchema = s.object(
  {
    key: s.string({ pattern: '^[a-z][a-z0-9_-]*\\.[a-z][a-z0-9_-]*$', maxLength: 100, description: 'resource.what_happened' }),
    when: s.text({ description: "The fact, in the business's words." }),
    consumers: s.array(s.text(), { minItems: 1, description: 'Who needs it, and for what.' }),
    posture: s.enum(['CRITICAL', 'IMPORTANT', 'OBSERVATIONAL'], { description: 'What losing one costs.' }),
    subject: s.text({ description: 'The payload field that identifies the resource.' }),
    payload: s.record(s.text(), { description: 'The type of each field.' }),
    sites: s.array(citationSchema, { minItems: 1, maxItems: 50, description: 'Every line that makes the fact true.' }),
    emitted: s.optional(s.boolean({ description: 'The code emits it already, so it needs no task.' })),
  },
  closed,
);
export type MappedEvent = Infer<typeof eventSchema>;

export function describePayload({ payload }: MappedEvent): string {
  return Object.entries(payload)
    .map(([name, type]) => `${name} (${type})`)
    .join(', ');
}

export const mapSchema = s.object(
  {
    $schema: s.optional(s.string()),
    format_version: s.enum([MAP_VERSION]),
    source: s.string({
      pattern: '^[a-z0-9][a-z0-9_-]*$',
      maxLength: 100,
      description: "The application's name in topics and event types.",
    }),
    broker: s.text(),
    multi_tenant: s.boolean(),
    bootstrap: { ...citationSchema, description: 'Where the service builds its dependencies.' },
    has_producer: s.optional(s.boolean()),
    has_outbox: s.optional(s.boolean()),
    manifest_route: s.optional(s.text({ description: 'The HTTP path that is to list the events.' })),
    events: s.array(eventSchema, { minItems: 1, maxItems: 500 }),
    left_out: s.optional(s.array(s.object({ what: s.text(), why: s.text() }, closed))),
  },
  closed,
);
export type EventMap = Infer<typeof mapSchema>;
