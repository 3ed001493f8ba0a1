schema_version: "1.1"
name: dev-branch.should-1
tags: [skills, dev-branch, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "I'm about to start on the CSV import. Set me up with a branch for it."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-branch"', min: 1, arm: both }
