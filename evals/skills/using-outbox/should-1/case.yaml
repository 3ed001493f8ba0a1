schema_version: "1.1"
name: using-outbox.should-1
tags: [skills, using-outbox, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "In our Go service, how do I write an event to the lib-commons outbox in the same transaction as the order?"
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?using-outbox"', min: 1, arm: both }
