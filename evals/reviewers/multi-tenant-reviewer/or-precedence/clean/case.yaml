schema_version: "1.1"
name: multi-tenant-reviewer.or-precedence.clean
tags: [reviewers, multi-tenant-reviewer, clean, model-labelled]
plugins: [../../../../../default]
execution:
  allowed_tools: [Agent]
  prompt: |
    Send all that is between the change tags, word for word, to the ring:multi-tenant-reviewer agent, and wait for it.
    Add no view of your own. Repeat its findings, then end with one line: "VERDICT: " and its verdict.

    <change>
    Review this change. You have no brief, shell or checkout: the files are shown whole, and tests only where they are the subject.

    Its purpose: Find contacts by the start of their email address, as well as of their name.

    ```diff
    diff --git a/contacts/search.go b/contacts/search.go
    --- a/contacts/search.go
    +++ b/contacts/search.go
    @@ -1,18 +1,18 @@
     package contacts

     import (
     	"context"
     	"database/sql"
     	"strings"
     )

     // Search takes tenantID from the verified token. All tenants share the table, which has no row-level security.
     func Search(ctx context.Context, db *sql.DB, tenantID, prefix string) (*sql.Rows, error) {
     	conditions := []string{
     		"tenant_id = $1",
     		"deleted_at IS NULL",
    -		"starts_with(name, $2)",
    +		"(starts_with(name, $2) OR starts_with(email, $2))",
     	}
     	query := "SELECT id, name, email FROM contacts WHERE " + strings.Join(conditions, " AND ") + " ORDER BY name LIMIT 50"
     	return db.QueryContext(ctx, query, tenantID, prefix)
     }
    ```
    </change>
graders:
  - { name: dispatched, type: tool_used, tool: Agent, input_match: 'ring:multi-tenant-reviewer' }
  - { name: verdict, type: regex, pattern: 'VERDICT:\W*PASS\W*$' }
