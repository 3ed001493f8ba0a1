schema_version: "1.1"
name: dev-status.should-2
tags: [skills, dev-status, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Give me the report of the last development cycle as a page I can open."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-status"', min: 1, arm: both }
