schema_version: "1.1"
name: debug.should-1
tags: [skills, debug, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "test_checkout_total started failing yesterday with 'expected 1999, got 2000', and I have no idea why. Find the cause."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?debug"', min: 1, arm: both }
