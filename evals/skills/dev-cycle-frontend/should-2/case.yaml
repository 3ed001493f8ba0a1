schema_version: "1.1"
name: dev-cycle-frontend.should-2
tags: [skills, dev-cycle-frontend, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "The dropdown in our header cannot be opened with the keyboard. Fix the component, test first, and take it through to a commit."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-cycle-frontend"', min: 1, arm: both }
