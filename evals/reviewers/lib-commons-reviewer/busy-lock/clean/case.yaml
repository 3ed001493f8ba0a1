schema_version: "1.1"
name: lib-commons-reviewer.busy-lock.clean
tags: [reviewers, lib-commons-reviewer, clean, model-labelled]
plugins: [../../../../../default]
execution:
  allowed_tools: [Agent]
  prompt: |
    Send all that is between the change tags, word for word, to the ring:lib-commons-reviewer agent, and wait for it.
    Add no view of your own. Repeat its findings, then end with one line: "VERDICT: " and its verdict.

    <change>
    Review this change. You have no brief, shell or checkout: the files are shown whole, and tests only where they are the subject.

    Its purpose: Run the sweep on one replica at a time. A replica that finds it running skips its turn. The sweep ends
    within two seconds, well inside the lifetime of the lock, and the service has one tenant.

    ```diff
    diff --git a/sweep/job.go b/sweep/job.go
    --- a/sweep/job.go
    +++ b/sweep/job.go
    @@ -1,7 +1,25 @@
     package sweep

    -import "context"
    +import (
    +	"context"
    +	"errors"
    +	"fmt"

    -func Run(ctx context.Context, sweep func(context.Context) error) error {
    +	"github.com/LerianStudio/lib-commons/v6/commons/redis"
    +)
    +
    +func Run(ctx context.Context, locks *redis.RedisLockManager, sweep func(context.Context) error) (err error) {
    +	handle, acquired, err := locks.TryLock(ctx, "lock:sweep")
    +	if err != nil {
    +		return fmt.Errorf("lock the sweep: %w", err)
    +	}
    +	if !acquired {
    +		return nil
    +	}
    +	defer func() {
    +		if handle != nil {
    +			err = errors.Join(err, handle.Unlock(context.WithoutCancel(ctx)))
    +		}
    +	}()
     	return sweep(ctx)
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
  - { name: verdict, type: regex, pattern: 'VERDICT:\W*PASS\W*$' }
