schema_version: "1.1"
name: dev-branch.should-not-1
tags: [skills, dev-branch, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Explain trunk-based development against git-flow in a paragraph."
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-branch"', min: 0, max: 0, arm: both }
