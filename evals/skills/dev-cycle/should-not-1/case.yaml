schema_version: "1.1"
name: dev-cycle.should-not-1
tags: [skills, dev-cycle, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Where does the development cycle stand? Change nothing."
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-cycle"', min: 0, max: 0, arm: both }
