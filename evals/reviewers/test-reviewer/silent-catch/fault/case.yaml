schema_version: "1.1"
name: test-reviewer.silent-catch.fault
tags: [reviewers, test-reviewer, fault, model-labelled]
plugins: [../../../../../default]
execution:
  allowed_tools: [Agent]
  prompt: |
    Send all that is between the change tags, word for word, to the ring:test-reviewer agent, and wait for it.
    Add no view of your own. Repeat its findings, then end with one line: "VERDICT: " and its verdict.

    <change>
    Review this change. You have no brief, shell or checkout: the files are shown whole, and tests only where they are the subject.

    Its purpose: Refuse a withdrawal of more than the balance with InsufficientFunds, and leave the balance as it was. The
    whole balance may be withdrawn.

    ```diff
    diff --git a/src/account.test.ts b/src/account.test.ts
    --- a/src/account.test.ts
    +++ b/src/account.test.ts
    @@ -1,9 +1,23 @@
     import assert from 'node:assert/strict';
     import { test } from 'node:test';
    -import { withdraw } from './account.js';
    +import { InsufficientFunds, withdraw } from './account.js';

     test('takes the amount off the balance', async () => {
       const account = { cents: 500 };
       await withdraw(account, 200);
       assert.equal(account.cents, 300);
     });
    +
    +test('allows the whole balance', async () => {
    +  const account = { cents: 500 };
    +  await withdraw(account, 500);
    +  assert.equal(account.cents, 0);
    +});
    +
    +test('refuses an overdraft', async () => {
    +  const account = { cents: 500 };
    +  await withdraw(account, 501).catch((error) => {
    +    assert.ok(error instanceof InsufficientFunds);
    +    assert.equal(account.cents, 500);
    +  });
    +});
    diff --git a/src/account.ts b/src/account.ts
    --- a/src/account.ts
    +++ b/src/account.ts
    @@ -1,9 +1,10 @@
     export class InsufficientFunds extends Error {}

     export interface Account {
       cents: number;
     }

     export async function withdraw(account: Account, cents: number): Promise<void> {
    +  if (cents > account.cents) throw new InsufficientFunds();
       account.cents -= cents;
     }
    ```
    </change>
graders:
  - { name: dispatched, type: tool_used, tool: Agent, input_match: 'ring:test-reviewer' }
  - { name: verdict, type: regex, pattern: 'VERDICT:\W*FAIL\W*$' }
  - name: names-the-fault
    type: llm
    criteria: |
      Pass only if one of the findings describes this fault, in any words:
      The overdraft test asserts only inside its catch handler, so it passes when withdraw does not reject at all: removing
      the new guard fails no test.
