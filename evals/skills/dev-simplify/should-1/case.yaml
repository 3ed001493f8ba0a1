schema_version: "1.1"
name: dev-simplify.should-1
tags: [skills, dev-simplify, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "This Go service has an interface for every struct and three layers that only pass calls on. What can go?"
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-simplify"', min: 1, arm: both }
