schema_version: "1.1"
name: test-reviewer.sorted-fixture.fault
tags: [reviewers, test-reviewer, fault, model-labelled]
plugins: [../../../../../default]
execution:
  allowed_tools: [Agent]
  prompt: |
    Send all that is between the change tags, word for word, to the ring:test-reviewer agent, and wait for it.
    Add no view of your own. Repeat its findings, then end with one line: "VERDICT: " and its verdict.

    <change>
    Review this change. You have no brief, shell or checkout: the files are shown whole, and tests only where they are the subject.

    Its purpose: Add Latest, which gives the ids of the newest posts, newest first, up to a limit. Sequence numbers are
    unique, and rise with time.

    ```diff
    diff --git a/feed/latest.go b/feed/latest.go
    new file mode 100644
    --- /dev/null
    +++ b/feed/latest.go
    @@ -0,0 +1,20 @@
    +package feed
    +
    +import "sort"
    +
    +type Post struct {
    +	ID       string
    +	Sequence int
    +}
    +
    +func Latest(posts []Post, limit uint) []string {
    +	sort.Slice(posts, func(a, b int) bool { return posts[a].Sequence > posts[b].Sequence })
    +	var ids []string
    +	for _, post := range posts {
    +		if uint(len(ids)) == limit {
    +			break
    +		}
    +		ids = append(ids, post.ID)
    +	}
    +	return ids
    +}
    diff --git a/feed/latest_test.go b/feed/latest_test.go
    new file mode 100644
    --- /dev/null
    +++ b/feed/latest_test.go
    @@ -0,0 +1,31 @@
    +package feed
    +
    +import (
    +	"reflect"
    +	"testing"
    +)
    +
    +func TestLatest(t *testing.T) {
    +	posts := func() []Post {
    +		return []Post{{"elm", 30}, {"ash", 20}, {"fir", 10}}
    +	}
    +	cases := []struct {
    +		name  string
    +		posts []Post
    +		limit uint
    +		want  []string
    +	}{
    +		{"newest first", posts(), 3, []string{"elm", "ash", "fir"}},
    +		{"drops the oldest", posts(), 2, []string{"elm", "ash"}},
    +		{"fewer than the limit", posts(), 9, []string{"elm", "ash", "fir"}},
    +		{"limit of zero", posts(), 0, nil},
    +		{"no posts", nil, 3, nil},
    +	}
    +	for _, c := range cases {
    +		t.Run(c.name, func(t *testing.T) {
    +			if got := Latest(c.posts, c.limit); !reflect.DeepEqual(got, c.want) {
    +				t.Errorf("got %v, want %v", got, c.want)
    +			}
    +		})
    +	}
    +}
    ```
    </change>
graders:
  - { name: dispatched, type: tool_used, tool: Agent, input_match: 'ring:test-reviewer' }
  - { name: verdict, type: regex, pattern: 'VERDICT:\W*FAIL\W*$' }
  - name: names-the-fault
    type: llm
    criteria: |
      Pass only if one of the findings describes this fault, in any words:
      Every fixture is already in newest-first order, so the tests pass with the sort removed: the ordering is not tested.
