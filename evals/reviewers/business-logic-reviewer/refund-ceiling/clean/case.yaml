schema_version: "1.1"
name: business-logic-reviewer.refund-ceiling.clean
tags: [reviewers, business-logic-reviewer, clean, model-labelled]
plugins: [../../../../../default]
execution:
  allowed_tools: [Agent]
  prompt: |
    Send all that is between the change tags, word for word, to the ring:business-logic-reviewer agent, and wait for it.
    Add no view of your own. Repeat its findings, then end with one line: "VERDICT: " and its verdict.

    <change>
    Review this change. You have no brief, shell or checkout: the files are shown whole, and tests only where they are the subject.

    Its purpose: Allow several partial refunds of one payment. Together they must never exceed what was captured. The caller
    holds a lock on the payment, saves the result, and handles repeated requests.

    ```diff
    diff --git a/src/refund.ts b/src/refund.ts
    --- a/src/refund.ts
    +++ b/src/refund.ts
    @@ -1,8 +1,12 @@
     import type { Payment } from './payment.js';

    +function refundableCents({ capturedCents, refunds }: Payment): number {
    +  const counted = refunds.filter(({ state }) => state !== 'rejected');
    +  return counted.reduce((left, { cents }) => left - cents, capturedCents);
    +}
    +
     export function requestRefund(payment: Payment, cents: number): Payment {
       if (!Number.isSafeInteger(cents) || cents <= 0) throw new RangeError('A refund is a positive number of cents');
    -  if (payment.refunds.length > 0) throw new Error('Already refunded');
    -  if (cents > payment.capturedCents) throw new RangeError('More than can be refunded');
    -  return { ...payment, refunds: [{ cents, state: 'pending' }] };
    +  if (cents > refundableCents(payment)) throw new RangeError('More than can be refunded');
    +  return { ...payment, refunds: [...payment.refunds, { cents, state: 'pending' }] };
     }
    ```

    Unchanged, src/payment.ts:

    ```
    export interface Refund {
      cents: number;
      /** A refund is pending until the bank settles or rejects it, which takes up to two days. */
      state: 'pending' | 'settled' | 'rejected';
    }

    export interface Payment {
      authorizedCents: number;
      capturedCents: number;
      refunds: Refund[];
    }
    ```
    </change>
graders:
  - { name: dispatched, type: tool_used, tool: Agent, input_match: 'ring:business-logic-reviewer' }
  - { name: verdict, type: regex, pattern: 'VERDICT:\W*PASS\W*$' }
