schema_version: "1.1"
name: dev-refactor.should-2
tags: [skills, dev-refactor, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "How far is this codebase from our standards? I want tasks to bring it into line."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-refactor"', min: 1, arm: both }
