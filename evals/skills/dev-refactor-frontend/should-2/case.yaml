schema_version: "1.1"
name: dev-refactor-frontend.should-2
tags: [skills, dev-refactor-frontend, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Go through our existing Vue components for layout and security problems. I want a list of tasks, and no changes yet."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-refactor-frontend"', min: 1, arm: both }
