schema_version: "1.1"
name: dev-status.should-not-1
tags: [skills, dev-status, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "What does `git status` mean by 'detached HEAD'?"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-status"', min: 0, max: 0, arm: both }
