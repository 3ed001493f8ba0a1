schema_version: "1.1"
name: dev-multi-tenant.should-1
tags: [skills, dev-multi-tenant, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "This API serves one company today. We want to host several customers on it, each with their own data. Make that change."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-multi-tenant"', min: 1, arm: both }
