schema_version: "1.1"
name: dev-refactor.should-not-2
tags: [skills, dev-refactor, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Which standard defines the format of a UUID?"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-refactor"', min: 0, max: 0, arm: both }
