schema_version: "1.1"
name: streaming-event-mapping.should-1
tags: [skills, streaming-event-mapping, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Other teams want to react to what happens in our orders service. Work out which events it should publish, and from where."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?streaming-event-mapping"', min: 1, arm: both }
