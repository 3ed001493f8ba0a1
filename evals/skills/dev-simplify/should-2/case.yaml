schema_version: "1.1"
name: dev-simplify.should-2
tags: [skills, dev-simplify, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "An AI wrote most of this TypeScript branch and it feels bloated with wrappers. Find what we don't need."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-simplify"', min: 1, arm: both }
