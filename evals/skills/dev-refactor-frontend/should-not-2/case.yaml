schema_version: "1.1"
name: dev-refactor-frontend.should-not-2
tags: [skills, dev-refactor-frontend, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Build a new pricing page in our React app, check it in a browser, and commit it."
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-refactor-frontend"', min: 0, max: 0, arm: both }
