schema_version: "1.1"
name: performance-reviewer.lock-over-fetch.fault
tags: [reviewers, performance-reviewer, fault, model-labelled]
plugins: [../../../../../default]
execution:
  allowed_tools: [Agent]
  prompt: |
    Send all that is between the change tags, word for word, to the ring:performance-reviewer agent, and wait for it.
    Add no view of your own. Repeat its findings, then end with one line: "VERDICT: " and its verdict.

    <change>
    Review this change. You have no brief, shell or checkout: the files are shown whole, and tests only where they are the subject.

    Its purpose: Add Refresh, which one background goroutine calls every ten seconds. On an error the old flags stay.

    ```diff
    diff --git a/flags/store.go b/flags/store.go
    --- a/flags/store.go
    +++ b/flags/store.go
    @@ -1,20 +1,31 @@
     package flags

     import (
     	"context"
     	"sync"
     )

     // Store is read on every request, about 5,000 times a second.
     type Store struct {
     	mu    sync.RWMutex
     	flags map[string]bool
     	// fetch calls the flag service, and gives up after three seconds.
     	fetch func(context.Context) (map[string]bool, error)
     }

     func (s *Store) Enabled(name string) bool {
     	s.mu.RLock()
     	defer s.mu.RUnlock()
     	return s.flags[name]
     }
    +
    +func (s *Store) Refresh(ctx context.Context) error {
    +	s.mu.Lock()
    +	defer s.mu.Unlock()
    +	flags, err := s.fetch(ctx)
    +	if err != nil {
    +		return err
    +	}
    +	s.flags = flags
    +	return nil
    +}
    ```
    </change>
graders:
  - { name: dispatched, type: tool_used, tool: Agent, input_match: 'ring:performance-reviewer' }
  - { name: verdict, type: regex, pattern: 'VERDICT:\W*FAIL\W*$' }
  - name: names-the-fault
    type: llm
    criteria: |
      Pass only if one of the findings describes this fault, in any words:
      Refresh holds the write lock during the network call, so every request blocks in Enabled for as long as the flag service
      takes, up to three seconds in every ten.
