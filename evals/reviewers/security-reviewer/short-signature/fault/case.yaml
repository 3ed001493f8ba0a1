schema_version: "1.1"
name: security-reviewer.short-signature.fault
tags: [reviewers, security-reviewer, fault, model-labelled]
plugins: [../../../../../default]
execution:
  allowed_tools: [Agent]
  prompt: |
    Send all that is between the change tags, word for word, to the ring:security-reviewer agent, and wait for it.
    Add no view of your own. Repeat its findings, then end with one line: "VERDICT: " and its verdict.

    <change>
    Review this change. You have no brief, shell or checkout: the files are shown whole, and tests only where they are the subject.

    Its purpose: The provider's older gateway sends only the first 16 bytes of the HMAC. Accept its signatures as well as
    full ones.

    ```diff
    diff --git a/webhook/verify.go b/webhook/verify.go
    --- a/webhook/verify.go
    +++ b/webhook/verify.go
    @@ -1,19 +1,19 @@
     package webhook

     import (
     	"crypto/hmac"
     	"crypto/sha256"
     	"encoding/hex"
     )

     // Verify reports whether the X-Signature header signs the body. The secret is 32 random bytes.
     // The caller limits the body's size, and drops events that it has seen before.
     func Verify(secret, body []byte, header string) bool {
     	given, err := hex.DecodeString(header)
    -	if err != nil {
    +	if err != nil || len(given) > sha256.Size {
     		return false
     	}
     	mac := hmac.New(sha256.New, secret)
     	mac.Write(body)
    -	return hmac.Equal(given, mac.Sum(nil))
    +	return hmac.Equal(given, mac.Sum(nil)[:len(given)])
     }
    ```
    </change>
graders:
  - { name: dispatched, type: tool_used, tool: Agent, input_match: 'ring:security-reviewer' }
  - { name: verdict, type: regex, pattern: 'VERDICT:\W*FAIL\W*$' }
  - name: names-the-fault
    type: llm
    criteria: |
      Pass only if one of the findings describes this fault, in any words:
      The signature has no minimum length, and the expected value is cut to the length given. An empty header verifies any
      body.
