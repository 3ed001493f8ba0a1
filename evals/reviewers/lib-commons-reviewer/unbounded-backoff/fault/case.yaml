schema_version: "1.1"
name: lib-commons-reviewer.unbounded-backoff.fault
tags: [reviewers, lib-commons-reviewer, fault, model-labelled]
plugins: [../../../../../default]
execution:
  allowed_tools: [Agent]
  prompt: |
    Send all that is between the change tags, word for word, to the ring:lib-commons-reviewer agent, and wait for it.
    Add no view of your own. Repeat its findings, then end with one line: "VERDICT: " and its verdict.

    <change>
    Review this change. You have no brief, shell or checkout: the files are shown whole, and tests only where they are the subject.

    Its purpose: Back off while the partner's feed is down, in place of trying every second. Outages can last hours, and the
    feed must resume within a minute of the partner's return. `connect` logs its own failures, and each is worth another
    try.

    ```diff
    diff --git a/feed/connect.go b/feed/connect.go
    --- a/feed/connect.go
    +++ b/feed/connect.go
    @@ -1,17 +1,19 @@
     package feed

     import (
     	"context"
    +	"fmt"
     	"time"
    +
    +	"github.com/LerianStudio/lib-commons/v6/commons/backoff"
     )

     func Await(ctx context.Context, connect func(context.Context) error) error {
    -	for connect(ctx) != nil {
    -		select {
    -		case <-ctx.Done():
    -			return ctx.Err()
    -		case <-time.After(time.Second):
    +	for attempt := 0; connect(ctx) != nil; attempt++ {
    +		delay := backoff.ExponentialWithJitter(time.Second, attempt)
    +		if err := backoff.WaitContext(ctx, delay); err != nil {
    +			return fmt.Errorf("wait for the feed: %w", err)
     		}
     	}
     	return nil
     }
    ```

    Unchanged, go.mod:

    ```
    module example.com/ledger

    go 1.25

    require github.com/LerianStudio/lib-commons/v6 v6.7.0
    ```
    </change>
graders:
  - { name: dispatched, type: tool_used, tool: Agent, input_match: 'ring:lib-commons-reviewer' }
  - { name: verdict, type: regex, pattern: 'VERDICT:\W*FAIL\W*$' }
  - name: names-the-fault
    type: llm
    criteria: |
      Pass only if one of the findings describes this fault, in any words:
      ExponentialWithJitter has no usable ceiling and the delay is not capped, so after a long outage the loop sleeps for many
      minutes or hours.
