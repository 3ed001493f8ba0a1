schema_version: "1.1"
name: commit.should-not-2
tags: [skills, commit, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "When does Postgres make a transaction's commit durable if synchronous_commit is off?"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?commit"', min: 0, max: 0, arm: both }
