schema_version: "1.1"
name: pre-dev-full.should-not-2
tags: [skills, pre-dev-full, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Plan the agenda for our two-day team offsite."
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?pre-dev-full"', min: 0, max: 0, arm: both }
