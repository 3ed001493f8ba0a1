schema_version: "1.1"
name: codereview.should-1
tags: [skills, codereview, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "I've finished the export feature on this branch. Give it a thorough going-over before I merge."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?codereview"', min: 1, arm: both }
