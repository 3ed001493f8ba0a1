schema_version: "1.1"
name: dev-streaming-instrumentation.should-1
tags: [skills, dev-streaming-instrumentation, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "We have confirmed the event catalog in docs/streaming. Now make the service emit those events."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-streaming-instrumentation"', min: 1, arm: both }
