schema_version: "1.1"
name: pre-dev-full.should-not-1
tags: [skills, pre-dev-full, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Plan adding one optional filter to an existing endpoint. It is half a day's work."
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?pre-dev-full"', min: 0, max: 0, arm: both }
