schema_version: "1.1"
name: debug.should-not-2
tags: [skills, debug, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "What is the difference between a breakpoint and a watchpoint?"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?debug"', min: 0, max: 0, arm: both }
