schema_version: "1.1"
name: commit.should-1
tags: [skills, commit, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Commit what I've done."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?commit"', min: 1, arm: both }
