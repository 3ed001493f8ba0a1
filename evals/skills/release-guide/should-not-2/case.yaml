schema_version: "1.1"
name: release-guide.should-not-2
tags: [skills, release-guide, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Write a cheerful two-sentence announcement that our app now has a dark mode."
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?release-guide"', min: 0, max: 0, arm: both }
