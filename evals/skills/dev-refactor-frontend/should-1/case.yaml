schema_version: "1.1"
name: dev-refactor-frontend.should-1
tags: [skills, dev-refactor-frontend, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "We inherited this React app. Audit its accessibility and state handling, and plan the fixes."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-refactor-frontend"', min: 1, arm: both }
