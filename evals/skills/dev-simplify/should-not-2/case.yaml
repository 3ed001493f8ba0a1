schema_version: "1.1"
name: dev-simplify.should-not-2
tags: [skills, dev-simplify, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Put this more simply: 'Authentication is a prerequisite for the utilisation of the endpoint.'"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-simplify"', min: 0, max: 0, arm: both }
