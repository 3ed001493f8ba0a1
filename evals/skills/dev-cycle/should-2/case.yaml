schema_version: "1.1"
name: dev-cycle.should-2
tags: [skills, dev-cycle, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Pick up the development cycle where we left it yesterday, and carry on."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-cycle"', min: 1, arm: both }
