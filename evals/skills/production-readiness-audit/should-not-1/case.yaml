schema_version: "1.1"
name: production-readiness-audit.should-not-1
tags: [skills, production-readiness-audit, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Review the changes on my branch before I merge them."
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?production-readiness-audit"', min: 0, max: 0, arm: both }
