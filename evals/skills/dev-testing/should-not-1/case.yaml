schema_version: "1.1"
name: dev-testing.should-not-1
tags: [skills, dev-testing, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "What is the difference between a stub and a mock?"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-testing"', min: 0, max: 0, arm: both }
