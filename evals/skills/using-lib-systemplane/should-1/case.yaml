schema_version: "1.1"
name: using-lib-systemplane.should-1
tags: [skills, using-lib-systemplane, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Operators need to change the rate limit of our Go service on every replica without a restart. How do we set that up?"
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?using-lib-systemplane"', min: 1, arm: both }
