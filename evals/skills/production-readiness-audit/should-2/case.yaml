schema_version: "1.1"
name: production-readiness-audit.should-2
tags: [skills, production-readiness-audit, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Before we take over on-call for this API, assess all of it: security, operations, data handling and quality."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?production-readiness-audit"', min: 1, arm: both }
