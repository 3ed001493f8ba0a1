schema_version: "1.1"
name: dev-status.should-not-2
tags: [skills, dev-status, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Which HTTP status fits a request that is well-formed but fails validation?"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-status"', min: 0, max: 0, arm: both }
