schema_version: "1.1"
name: release-guide.should-not-1
tags: [skills, release-guide, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Is dropping support for Node 18 a major version under semver?"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?release-guide"', min: 0, max: 0, arm: both }
