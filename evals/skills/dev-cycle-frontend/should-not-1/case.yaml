schema_version: "1.1"
name: dev-cycle-frontend.should-not-1
tags: [skills, dev-cycle-frontend, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "What is the difference between flexbox and grid in CSS?"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-cycle-frontend"', min: 0, max: 0, arm: both }
