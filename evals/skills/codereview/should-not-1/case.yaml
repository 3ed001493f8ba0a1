schema_version: "1.1"
name: codereview.should-not-1
tags: [skills, codereview, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "What should a team's checklist for code review contain? Just general advice."
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?codereview"', min: 0, max: 0, arm: both }
