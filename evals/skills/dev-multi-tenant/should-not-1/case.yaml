schema_version: "1.1"
name: dev-multi-tenant.should-not-1
tags: [skills, dev-multi-tenant, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "In one sentence, what does multi-tenant mean?"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-multi-tenant"', min: 0, max: 0, arm: both }
