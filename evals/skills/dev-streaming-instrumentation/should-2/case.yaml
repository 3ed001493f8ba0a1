schema_version: "1.1"
name: dev-streaming-instrumentation.should-2
tags: [skills, dev-streaming-instrumentation, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "The event map is agreed. Add the producer and the outbox, and publish each mapped event, with tests."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-streaming-instrumentation"', min: 1, arm: both }
