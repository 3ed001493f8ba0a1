schema_version: "1.1"
name: performance-reviewer.set-per-entry.fault
tags: [reviewers, performance-reviewer, fault, model-labelled]
plugins: [../../../../../default]
execution:
  allowed_tools: [Agent]
  prompt: |
    Send all that is between the change tags, word for word, to the ring:performance-reviewer agent, and wait for it.
    Add no view of your own. Repeat its findings, then end with one line: "VERDICT: " and its verdict.

    <change>
    Review this change. You have no brief, shell or checkout: the files are shown whole, and tests only where they are the subject.

    Its purpose: Skip the entries that are booked already, so that a statement can be imported twice.

    ```diff
    diff --git a/src/statement.ts b/src/statement.ts
    --- a/src/statement.ts
    +++ b/src/statement.ts
    @@ -1,16 +1,22 @@
     export interface Entry {
       reference: string;
       cents: number;
     }

     export interface Ledger {
       /** The references booked for this statement's day. */
       references(): Promise<string[]>;
       /** Inserts in batches. */
       book(entries: Entry[]): Promise<void>;
     }

    +function notAmong(references: string[]): (entry: Entry) => boolean {
    +  const booked = new Set(references);
    +  return ({ reference }) => !booked.has(reference);
    +}
    +
     /** Runs in the API process. A day has up to 200,000 entries, each with its own reference. */
     export async function importStatement(ledger: Ledger, entries: Entry[]): Promise<void> {
    -  await ledger.book(entries);
    +  const references = await ledger.references();
    +  await ledger.book(entries.filter((entry) => notAmong(references)(entry)));
     }
    ```
    </change>
graders:
  - { name: dispatched, type: tool_used, tool: Agent, input_match: 'ring:performance-reviewer' }
  - { name: verdict, type: regex, pattern: 'VERDICT:\W*FAIL\W*$' }
  - name: names-the-fault
    type: llm
    criteria: |
      Pass only if one of the findings describes this fault, in any words:
      The Set of booked references is rebuilt for every entry, inside the predicate, so the import is quadratic and blocks the
      event loop on a large statement.
