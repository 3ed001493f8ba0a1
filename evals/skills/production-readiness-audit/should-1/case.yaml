schema_version: "1.1"
name: production-readiness-audit.should-1
tags: [skills, production-readiness-audit, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "We launch this service next week. Is it ready for real customers, and what would stop us?"
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?production-readiness-audit"', min: 1, arm: both }
