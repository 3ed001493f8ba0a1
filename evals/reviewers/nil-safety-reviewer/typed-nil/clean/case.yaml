schema_version: "1.1"
name: nil-safety-reviewer.typed-nil.clean
tags: [reviewers, nil-safety-reviewer, clean, model-labelled]
plugins: [../../../../../default]
execution:
  allowed_tools: [Agent]
  prompt: |
    Send all that is between the change tags, word for word, to the ring:nil-safety-reviewer agent, and wait for it.
    Add no view of your own. Repeat its findings, then end with one line: "VERDICT: " and its verdict.

    <change>
    Review this change. You have no brief, shell or checkout: the files are shown whole, and tests only where they are the subject.

    Its purpose: Make the audit trail optional: with auditing off, orders close without one.

    ```diff
    diff --git a/orders/setup.go b/orders/setup.go
    --- a/orders/setup.go
    +++ b/orders/setup.go
    @@ -1,7 +1,14 @@
     package orders

    -type Config struct{}
    +type Config struct{ Audit bool }

    -func New(Config) Service {
    -	return Service{recorder: &Trail{}}
    +func New(config Config) Service {
    +	return Service{recorder: trailFor(config)}
    +}
    +
    +func trailFor(config Config) Recorder {
    +	if !config.Audit {
    +		return nil
    +	}
    +	return &Trail{}
     }
    ```

    Unchanged, orders/service.go:

    ```
    package orders

    import "sync"

    type Recorder interface{ Record(event string) }

    type Trail struct {
    	mu     sync.Mutex
    	events []string
    }

    func (t *Trail) Record(event string) {
    	t.mu.Lock()
    	defer t.mu.Unlock()
    	t.events = append(t.events, event)
    }

    type Service struct{ recorder Recorder }

    func (s Service) Close(id string) {
    	if s.recorder != nil {
    		s.recorder.Record("closed " + id)
    	}
    }
    ```
    </change>
graders:
  - { name: dispatched, type: tool_used, tool: Agent, input_match: 'ring:nil-safety-reviewer' }
  - { name: verdict, type: regex, pattern: 'VERDICT:\W*PASS\W*$' }
