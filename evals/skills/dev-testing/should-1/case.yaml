schema_version: "1.1"
name: dev-testing.should-1
tags: [skills, dev-testing, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Which of the lines I changed on this branch have no test? Add what is missing."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-testing"', min: 1, arm: both }
