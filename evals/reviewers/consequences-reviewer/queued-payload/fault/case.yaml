schema_version: "1.1"
name: consequences-reviewer.queued-payload.fault
tags: [reviewers, consequences-reviewer, fault, model-labelled]
plugins: [../../../../../default]
execution:
  allowed_tools: [Agent]
  prompt: |
    Send all that is between the change tags, word for word, to the ring:consequences-reviewer agent, and wait for it.
    Add no view of your own. Repeat its findings, then end with one line: "VERDICT: " and its verdict.

    <change>
    Review this change. You have no brief, shell or checkout: the files are shown whole, and tests only where they are the subject.

    Its purpose: Rename the job's Email field to Recipient, to match the rest of the service. No behaviour changes. Nothing
    outside this file names the field.

    ```diff
    diff --git a/internal/reminders/job.go b/internal/reminders/job.go
    --- a/internal/reminders/job.go
    +++ b/internal/reminders/job.go
    @@ -1,24 +1,24 @@
     package reminders

     import "encoding/json"

     // Job waits in Redis, as JSON, for up to thirty days.
     type Job struct {
     	InvoiceID string
    -	Email     string
    +	Recipient string
     }

     func Encode(invoiceID, address string) ([]byte, error) {
    -	return json.Marshal(Job{InvoiceID: invoiceID, Email: address})
    +	return json.Marshal(Job{InvoiceID: invoiceID, Recipient: address})
     }

     func Run(stored []byte, send func(address, invoiceID string) error) error {
     	var job Job
     	if err := json.Unmarshal(stored, &job); err != nil {
     		return err
     	}
    -	if job.Email == "" {
    +	if job.Recipient == "" {
     		return nil // The customer has opted out.
     	}
    -	return send(job.Email, job.InvoiceID)
    +	return send(job.Recipient, job.InvoiceID)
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
      The rename also changes the JSON key. Jobs already queued with "Email" decode with an empty Recipient, and are silently
      dropped as opt-outs.
