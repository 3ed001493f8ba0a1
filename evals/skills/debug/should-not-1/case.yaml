schema_version: "1.1"
name: debug.should-not-1
tags: [skills, debug, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "How do I set the log level to debug in Python's logging module?"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?debug"', min: 0, max: 0, arm: both }
