schema_version: "1.1"
name: pr-review-multi-source.should-1
tags: [skills, pr-review-multi-source, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Go through the comments on pull request 482, from the bots too, and tell me which are real."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?pr-review-multi-source"', min: 1, arm: both }
