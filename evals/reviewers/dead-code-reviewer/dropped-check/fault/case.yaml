schema_version: "1.1"
name: dead-code-reviewer.dropped-check.fault
tags: [reviewers, dead-code-reviewer, fault, model-labelled]
plugins: [../../../../../default]
execution:
  allowed_tools: [Agent]
  prompt: |
    Send all that is between the change tags, word for word, to the ring:dead-code-reviewer agent, and wait for it.
    Add no view of your own. Repeat its findings, then end with one line: "VERDICT: " and its verdict.

    <change>
    Review this change. You have no brief, shell or checkout: the files are shown whole, and tests only where they are the subject.

    Its purpose: Turn the checks on a transfer into a list. No behaviour changes. These files are the whole package, and the
    HTTP handler calls Validate.

    ```diff
    diff --git a/internal/transfer/validate.go b/internal/transfer/validate.go
    --- a/internal/transfer/validate.go
    +++ b/internal/transfer/validate.go
    @@ -1,17 +1,12 @@
     package transfer

    +var checks = []func(Transfer) error{checkAmount, checkAccounts, checkLimit, checkBalance}
    +
     func Validate(t Transfer) error {
    -	if err := checkAmount(t); err != nil {
    -		return err
    -	}
    -	if err := checkAccounts(t); err != nil {
    -		return err
    -	}
    -	if err := checkLimit(t); err != nil {
    -		return err
    -	}
    -	if err := checkDailyLimit(t); err != nil {
    -		return err
    +	for _, check := range checks {
    +		if err := check(t); err != nil {
    +			return err
    +		}
     	}
    -	return checkBalance(t)
    +	return nil
     }
    ```

    Unchanged, internal/transfer/checks.go:

    ```
    package transfer

    import "errors"

    type Transfer struct {
    	From, To                  string
    	Cents, Balance, SentToday int64
    	SingleLimit, DailyLimit   int64
    }

    func refuseIf(broken bool, reason string) error {
    	if broken {
    		return errors.New(reason)
    	}
    	return nil
    }

    func checkAmount(t Transfer) error   { return refuseIf(t.Cents <= 0, "not positive") }
    func checkAccounts(t Transfer) error { return refuseIf(t.From == t.To, "same account") }
    func checkBalance(t Transfer) error  { return refuseIf(t.Cents > t.Balance, "not covered") }
    func checkLimit(t Transfer) error    { return refuseIf(t.Cents > t.SingleLimit, "over the limit") }
    func checkDailyLimit(t Transfer) error {
    	return refuseIf(t.Cents > t.DailyLimit-t.SentToday, "over today's limit")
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
      checkDailyLimit was left out of the list, so nothing calls it and the daily limit is no longer enforced.
