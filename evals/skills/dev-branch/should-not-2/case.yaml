schema_version: "1.1"
name: dev-branch.should-not-2
tags: [skills, dev-branch, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Does branch coverage count the implicit else of an if?"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-branch"', min: 0, max: 0, arm: both }
