schema_version: "1.1"
name: using-lib-systemplane.should-not-2
tags: [skills, using-lib-systemplane, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "How do I make nginx reload its configuration without a restart?"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?using-lib-systemplane"', min: 0, max: 0, arm: both }
