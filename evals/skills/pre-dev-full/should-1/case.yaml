schema_version: "1.1"
name: pre-dev-full.should-1
tags: [skills, pre-dev-full, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "We need a new notification service with its own data store and a public API. Plan it properly before any code."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?pre-dev-full"', min: 1, arm: both }
