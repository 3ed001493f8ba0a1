schema_version: "1.1"
name: dev-testing.should-2
tags: [skills, dev-testing, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "CI says patch coverage is 61% and we need 85%. Get my change there."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-testing"', min: 1, arm: both }
