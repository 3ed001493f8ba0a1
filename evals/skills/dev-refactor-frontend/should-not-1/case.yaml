schema_version: "1.1"
name: dev-refactor-frontend.should-not-1
tags: [skills, dev-refactor-frontend, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "What contrast ratio does WCAG AA require for body text?"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-refactor-frontend"', min: 0, max: 0, arm: both }
