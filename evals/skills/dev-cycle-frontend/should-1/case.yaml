schema_version: "1.1"
name: dev-cycle-frontend.should-1
tags: [skills, dev-cycle-frontend, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Build a settings page in our React app with a form for the display name. Check it in a real browser, and commit it."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-cycle-frontend"', min: 1, arm: both }
