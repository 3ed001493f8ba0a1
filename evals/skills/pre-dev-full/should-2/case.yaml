schema_version: "1.1"
name: pre-dev-full.should-2
tags: [skills, pre-dev-full, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Moving search from Postgres to a dedicated engine will take about six weeks. Take it from requirements to tasks."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?pre-dev-full"', min: 1, arm: both }
