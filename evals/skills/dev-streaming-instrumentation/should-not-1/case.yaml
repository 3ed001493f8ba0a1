schema_version: "1.1"
name: dev-streaming-instrumentation.should-not-1
tags: [skills, dev-streaming-instrumentation, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Which business events should this service publish? We have decided nothing yet."
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-streaming-instrumentation"', min: 0, max: 0, arm: both }
