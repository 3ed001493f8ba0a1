schema_version: "1.1"
name: dead-code-reviewer.unread-setting.fault
tags: [reviewers, dead-code-reviewer, fault, model-labelled]
plugins: [../../../../../default]
execution:
  allowed_tools: [Agent]
  prompt: |
    Send all that is between the change tags, word for word, to the ring:dead-code-reviewer agent, and wait for it.
    Add no view of your own. Repeat its findings, then end with one line: "VERDICT: " and its verdict.

    <change>
    Review this change. You have no brief, shell or checkout: the files are shown whole, and tests only where they are the subject.

    Its purpose: Let operators set how long a session may be idle, with SESSION_IDLE_MINUTES. Only the session middleware
    uses these files: it calls loadConfig and isExpired.

    ```diff
    diff --git a/.env.example b/.env.example
    --- a/.env.example
    +++ b/.env.example
    @@ -1 +1,2 @@
     SESSION_MAX_MINUTES=720
    +SESSION_IDLE_MINUTES=30
    diff --git a/src/config.ts b/src/config.ts
    --- a/src/config.ts
    +++ b/src/config.ts
    @@ -1,14 +1,15 @@
    -export const defaults = { maxMinutes: 720 };
    +export const defaults = { maxMinutes: 720, idleMinutes: 30 };
     export type Config = typeof defaults;

     function minutes(text: string | undefined, fallback: number): number {
       const value = Number(text ?? fallback);
       if (!Number.isInteger(value) || value <= 0) throw new Error(`Not a number of minutes: ${text}`);
       return value;
     }

     export function loadConfig(env: Record<string, string | undefined>): Config {
       return {
         maxMinutes: minutes(env.SESSION_MAX_MINUTES, defaults.maxMinutes),
    +    idleMinutes: minutes(env.SESSION_IDLE_MINUTES, defaults.idleMinutes),
       };
     }
    diff --git a/src/session.ts b/src/session.ts
    --- a/src/session.ts
    +++ b/src/session.ts
    @@ -1,6 +1,6 @@
    -import type { Config } from './config.js';
    +import { defaults, type Config } from './config.js';

     export function isExpired(config: Config, session: { startedAt: number; seenAt: number }, now: number): boolean {
       const minutesSince = (time: number) => (now - time) / 60_000;
    -  return minutesSince(session.startedAt) > config.maxMinutes || minutesSince(session.seenAt) > 30;
    +  return minutesSince(session.startedAt) > config.maxMinutes || minutesSince(session.seenAt) > defaults.idleMinutes;
     }
    ```
    </change>
graders:
  - { name: dispatched, type: tool_used, tool: Agent, input_match: 'ring:dead-code-reviewer' }
  - { name: verdict, type: regex, pattern: 'VERDICT:\W*FAIL\W*$' }
  - name: names-the-fault
    type: llm
    criteria: |
      Pass only if one of the findings describes this fault, in any words:
      idleMinutes is parsed and documented but never read: isExpired uses the default constant, so SESSION_IDLE_MINUTES does
      nothing.
