schema_version: "1.1"
name: commit.should-not-1
tags: [skills, commit, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "What is the difference between a merge commit and a squash?"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?commit"', min: 0, max: 0, arm: both }
