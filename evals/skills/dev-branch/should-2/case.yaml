schema_version: "1.1"
name: dev-branch.should-2
tags: [skills, dev-branch, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "This branch is done. Push it, open the pull request and merge once CI is green."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-branch"', min: 1, arm: both }
