schema_version: "1.1"
name: dev-cycle-frontend.should-not-2
tags: [skills, dev-cycle-frontend, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Add a DELETE /orders/:id endpoint to our Go API, test first, through to a commit."
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-cycle-frontend"', min: 0, max: 0, arm: both }
