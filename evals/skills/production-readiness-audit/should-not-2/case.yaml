schema_version: "1.1"
name: production-readiness-audit.should-not-2
tags: [skills, production-readiness-audit, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "What is the difference between a readiness probe and a liveness probe in Kubernetes?"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?production-readiness-audit"', min: 0, max: 0, arm: both }
