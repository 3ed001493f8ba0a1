schema_version: "1.1"
name: business-logic-reviewer.billing-day.fault
tags: [reviewers, business-logic-reviewer, fault, model-labelled]
plugins: [../../../../../default]
execution:
  allowed_tools: [Agent]
  prompt: |
    Send all that is between the change tags, word for word, to the ring:business-logic-reviewer agent, and wait for it.
    Add no view of your own. Repeat its findings, then end with one line: "VERDICT: " and its verdict.

    <change>
    Review this change. You have no brief, shell or checkout: the files are shown whole, and tests only where they are the subject.

    Its purpose: Bill monthly, on the day of the month on which the subscription began. In a month that has no such day,
    bill on its last day. There are no subscriptions yet.

    ```diff
    diff --git a/billing/due.go b/billing/due.go
    --- a/billing/due.go
    +++ b/billing/due.go
    @@ -1,15 +1,21 @@
     package billing

     import "time"

     // Subscription holds dates as midnight UTC.
     type Subscription struct {
     	StartedOn time.Time
     	// DueOn is the due date of the latest invoice. At first it equals StartedOn.
     	DueOn time.Time
     }

     // NextDue is the due date of the next invoice.
     func (s Subscription) NextDue() time.Time {
    -	return s.DueOn.AddDate(0, 0, 30)
    +	year, month, _ := s.DueOn.Date()
    +	first := time.Date(year, month+1, 1, 0, 0, 0, 0, time.UTC)
    +	day := s.DueOn.Day()
    +	if last := first.AddDate(0, 1, -1).Day(); day > last {
    +		day = last
    +	}
    +	return first.AddDate(0, 0, day-1)
     }
    ```
    </change>
graders:
  - { name: dispatched, type: tool_used, tool: Agent, input_match: 'ring:business-logic-reviewer' }
  - { name: verdict, type: regex, pattern: 'VERDICT:\W*FAIL\W*$' }
  - name: names-the-fault
    type: llm
    criteria: |
      Pass only if one of the findings describes this fault, in any words:
      The day comes from the previous due date, not from the start date. A subscription begun on 31 January is billed on 28
      February and then on the 28th for ever, where March should be the 31st.
