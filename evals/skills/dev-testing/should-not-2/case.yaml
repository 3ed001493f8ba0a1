schema_version: "1.1"
name: dev-testing.should-not-2
tags: [skills, dev-testing, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "How do I run a single test by name in vitest?"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-testing"', min: 0, max: 0, arm: both }
