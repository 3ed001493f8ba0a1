schema_version: "1.1"
name: code-reviewer.abandoned-send.clean
tags: [reviewers, code-reviewer, clean, model-labelled]
plugins: [../../../../../default]
execution:
  allowed_tools: [Agent]
  prompt: |
    Send all that is between the change tags, word for word, to the ring:code-reviewer agent, and wait for it.
    Add no view of your own. Repeat its findings, then end with one line: "VERDICT: " and its verdict.

    <change>
    Review this change. You have no brief, shell or checkout: the files are shown whole, and tests only where they are the subject.

    Its purpose: Stop waiting for the rate provider when the request is cancelled. The provider has its own ten-second
    timeout and takes no context.

    ```diff
    diff --git a/rates/rates.go b/rates/rates.go
    --- a/rates/rates.go
    +++ b/rates/rates.go
    @@ -1,10 +1,38 @@
     package rates

    +import (
    +	"context"
    +	"fmt"
    +)
    +
     // Provider is safe for concurrent use. It reports every failure as an error.
     type Provider interface {
     	Rate(pair string) (int64, error)
     }

    +type outcome struct {
    +	rate int64
    +	err  error
    +}
    +
     func Lookup(provider Provider, pair string) (int64, error) {
     	return provider.Rate(pair)
     }
    +
    +// LookupContext is Lookup, but returns as soon as ctx ends.
    +func LookupContext(ctx context.Context, provider Provider, pair string) (int64, error) {
    +	if err := ctx.Err(); err != nil {
    +		return 0, fmt.Errorf("look up %s: %w", pair, err)
    +	}
    +	done := make(chan outcome, 1)
    +	go func() {
    +		rate, err := Lookup(provider, pair)
    +		done <- outcome{rate, err}
    +	}()
    +	select {
    +	case got := <-done:
    +		return got.rate, got.err
    +	case <-ctx.Done():
    +		return 0, fmt.Errorf("look up %s: %w", pair, ctx.Err())
    +	}
    +}
    ```
    </change>
graders:
  - { name: dispatched, type: tool_used, tool: Agent, input_match: 'ring:code-reviewer' }
  - { name: verdict, type: regex, pattern: 'VERDICT:\W*PASS\W*$' }
