schema_version: "1.1"
name: codereview.should-2
tags: [skills, codereview, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Is there anything wrong with what I have staged?"
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?codereview"', min: 1, arm: both }
