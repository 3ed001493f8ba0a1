schema_version: "1.1"
name: consequences-reviewer.now-async.fault
tags: [reviewers, consequences-reviewer, fault, model-labelled]
plugins: [../../../../../default]
execution:
  allowed_tools: [Agent]
  prompt: |
    Send all that is between the change tags, word for word, to the ring:consequences-reviewer agent, and wait for it.
    Add no view of your own. Repeat its findings, then end with one line: "VERDICT: " and its verdict.

    <change>
    Review this change. You have no brief, shell or checkout: the files are shown whole, and tests only where they are the subject.

    Its purpose: Read freezes from the database, so that one takes effect on every instance at once. The table and
    `store.findFreeze` are live already, and hold every freeze. These files are all that call isFrozen.

    ```diff
    diff --git a/src/freeze.js b/src/freeze.js
    --- a/src/freeze.js
    +++ b/src/freeze.js
    @@ -1,3 +1,3 @@
    -export function isFrozen(store, accountId) {
    -  return store.frozenAtStartup.has(accountId);
    +export async function isFrozen(store, accountId) {
    +  return Boolean(await store.findFreeze(accountId));
     }
    diff --git a/src/payout.js b/src/payout.js
    --- a/src/payout.js
    +++ b/src/payout.js
    @@ -1,6 +1,6 @@
     import { isFrozen } from './freeze.js';

     export async function payOut(store, bank, accountId, cents) {
    -  if (isFrozen(store, accountId)) throw new Error('The account is frozen');
    +  if (await isFrozen(store, accountId)) throw new Error('The account is frozen');
       await bank.transfer(accountId, cents);
     }
    ```

    Unchanged, src/interest.js:

    ```
    import { isFrozen } from './freeze.js';

    export async function accrueInterest(store, ledger, accountIds) {
      for (const id of accountIds) {
        const earns = !isFrozen(store, id);
        if (earns) await ledger.accrue(id);
      }
    }
    ```
    </change>
graders:
  - { name: dispatched, type: tool_used, tool: Agent, input_match: 'ring:consequences-reviewer' }
  - { name: verdict, type: regex, pattern: 'VERDICT:\W*FAIL\W*$' }
  - name: names-the-fault
    type: llm
    criteria: |
      Pass only if one of the findings describes this fault, in any words:
      isFrozen now returns a promise, and accrueInterest still calls it without await. A promise is truthy, so no account
      earns interest any more.
