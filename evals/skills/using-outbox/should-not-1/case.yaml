schema_version: "1.1"
name: using-outbox.should-not-1
tags: [skills, using-outbox, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "An email is stuck in my Outlook outbox. How do I send it?"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?using-outbox"', min: 0, max: 0, arm: both }
