schema_version: "1.1"
name: using-outbox.should-not-2
tags: [skills, using-outbox, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "In Go, how do I roll back a database/sql transaction with defer?"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?using-outbox"', min: 0, max: 0, arm: both }
