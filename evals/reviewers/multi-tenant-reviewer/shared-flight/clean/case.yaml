schema_version: "1.1"
name: multi-tenant-reviewer.shared-flight.clean
tags: [reviewers, multi-tenant-reviewer, clean, model-labelled]
plugins: [../../../../../default]
execution:
  allowed_tools: [Agent]
  prompt: |
    Send all that is between the change tags, word for word, to the ring:multi-tenant-reviewer agent, and wait for it.
    Add no view of your own. Repeat its findings, then end with one line: "VERDICT: " and its verdict.

    <change>
    Review this change. You have no brief, shell or checkout: the files are shown whole, and tests only where they are the subject.

    Its purpose: When several requests ask for the same invoice at once, render it only once. One process serves all
    tenants, and any of a tenant's users may read all its invoices.

    ```diff
    diff --git a/src/invoice.ts b/src/invoice.ts
    --- a/src/invoice.ts
    +++ b/src/invoice.ts
    @@ -1,5 +1,16 @@
     import type { Scope } from './scope.js';

    +const inFlight = new Map<string, Promise<Uint8Array>>();
    +
    +function once(key: string, work: () => Promise<Uint8Array>): Promise<Uint8Array> {
    +  let running = inFlight.get(key);
    +  if (!running) {
    +    running = work().finally(() => inFlight.delete(key));
    +    inFlight.set(key, running);
    +  }
    +  return running;
    +}
    +
     export function invoicePdf(scope: Scope, number: number): Promise<Uint8Array> {
    -  return scope.renderInvoice(number);
    +  return once(`${scope.tenantId}:invoice:${number}`, () => scope.renderInvoice(number));
     }
    ```

    Unchanged, src/scope.ts:

    ```
    export interface Scope {
      /** A UUID, from the verified token. */
      tenantId: string;
      /** The tenant's own database, in which invoices are numbered from 1. */
      renderInvoice(number: number): Promise<Uint8Array>;
    }
    ```
    </change>
graders:
  - { name: dispatched, type: tool_used, tool: Agent, input_match: 'ring:multi-tenant-reviewer' }
  - { name: verdict, type: regex, pattern: 'VERDICT:\W*PASS\W*$' }
