schema_version: "1.1"
name: streaming-event-mapping.should-2
tags: [skills, streaming-event-mapping, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "We are about to put this service on Kafka. Go through the code and propose a catalog of its business events."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?streaming-event-mapping"', min: 1, arm: both }
