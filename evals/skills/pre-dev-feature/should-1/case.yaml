schema_version: "1.1"
name: pre-dev-feature.should-1
tags: [skills, pre-dev-feature, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "I want a CSV download on the orders page, about a day's work. Plan it before we write anything."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?pre-dev-feature"', min: 1, arm: both }
