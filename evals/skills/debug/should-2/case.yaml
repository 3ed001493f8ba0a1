schema_version: "1.1"
name: debug.should-2
tags: [skills, debug, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "The export endpoint returns a 500 about one time in ten, only in staging. Work out what is going wrong."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?debug"', min: 1, arm: both }
