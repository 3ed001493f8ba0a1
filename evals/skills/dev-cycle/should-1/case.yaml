schema_version: "1.1"
name: dev-cycle.should-1
tags: [skills, dev-cycle, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Build everything in docs/pre-dev/quotes/tasks.md."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-cycle"', min: 1, arm: both }
