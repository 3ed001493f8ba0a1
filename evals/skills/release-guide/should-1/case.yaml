schema_version: "1.1"
name: release-guide.should-1
tags: [skills, release-guide, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Ops need to know how to roll out v2.4.0 over v2.3.1: migrations, new variables, and how to go back. Write that up."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?release-guide"', min: 1, arm: both }
