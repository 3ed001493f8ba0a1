schema_version: "1.1"
name: dev-multi-tenant.should-2
tags: [skills, dev-multi-tenant, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Can one of our tenants read or change another's data? Audit the isolation in this service."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-multi-tenant"', min: 1, arm: both }
