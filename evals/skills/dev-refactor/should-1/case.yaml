schema_version: "1.1"
name: dev-refactor.should-1
tags: [skills, dev-refactor, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "We inherited this service. Audit it against the engineering standards and plan how to close the gaps."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-refactor"', min: 1, arm: both }
