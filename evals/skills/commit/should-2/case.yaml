schema_version: "1.1"
name: commit.should-2
tags: [skills, commit, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "My working tree has a bug fix and an unrelated rename mixed together. Get them into git as separate changes."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?commit"', min: 1, arm: both }
