schema_version: "1.1"
name: streaming-event-mapping.should-not-1
tags: [skills, streaming-event-mapping, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "What is the difference between a Kafka topic and a partition?"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?streaming-event-mapping"', min: 0, max: 0, arm: both }
