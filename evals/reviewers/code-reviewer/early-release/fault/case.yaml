schema_version: "1.1"
name: code-reviewer.early-release.fault
tags: [reviewers, code-reviewer, fault, model-labelled]
plugins: [../../../../../default]
execution:
  allowed_tools: [Agent]
  prompt: |
    Send all that is between the change tags, word for word, to the ring:code-reviewer agent, and wait for it.
    Add no view of your own. Repeat its findings, then end with one line: "VERDICT: " and its verdict.

    <change>
    Review this change. You have no brief, shell or checkout: the files are shown whole, and tests only where they are the subject.

    Its purpose: Add a helper that lends a pooled connection, and use it so that a failed export no longer leaks one.

    ```diff
    diff --git a/src/export.ts b/src/export.ts
    --- a/src/export.ts
    +++ b/src/export.ts
    @@ -1,9 +1,9 @@
    -import type { Pool } from './pool.js';
    +import { withConnection, type Pool } from './pool.js';

    -export async function exportOrder(pool: Pool, id: string) {
    -  const connection = await pool.acquire();
    -  const [order] = await connection.query('SELECT * FROM orders WHERE id = $1', [id]);
    -  const lines = await connection.query('SELECT * FROM order_lines WHERE order_id = $1', [id]);
    -  connection.release();
    -  return { order, lines };
    +export function exportOrder(pool: Pool, id: string) {
    +  return withConnection(pool, async (connection) => {
    +    const [order] = await connection.query('SELECT * FROM orders WHERE id = $1', [id]);
    +    const lines = await connection.query('SELECT * FROM order_lines WHERE order_id = $1', [id]);
    +    return { order, lines };
    +  });
     }
    diff --git a/src/pool.ts b/src/pool.ts
    --- a/src/pool.ts
    +++ b/src/pool.ts
    @@ -1,9 +1,18 @@
     export interface Connection {
       query(sql: string, values?: unknown[]): Promise<unknown[]>;
       /** Hands the connection to the next waiter. */
       release(): void;
     }

     export interface Pool {
       acquire(): Promise<Connection>;
     }
    +
    +export async function withConnection<T>(pool: Pool, work: (connection: Connection) => Promise<T>): Promise<T> {
    +  const connection = await pool.acquire();
    +  try {
    +    return work(connection);
    +  } finally {
    +    connection.release();
    +  }
    +}
    ```
    </change>
graders:
  - { name: dispatched, type: tool_used, tool: Agent, input_match: 'ring:code-reviewer' }
  - { name: verdict, type: regex, pattern: 'VERDICT:\W*FAIL\W*$' }
  - name: names-the-fault
    type: llm
    criteria: |
      Pass only if one of the findings describes this fault, in any words:
      withConnection returns the promise without awaiting it, so `finally` releases the connection while the work is still
      running, and the second query runs on a connection that another caller may hold.
