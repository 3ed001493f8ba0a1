schema_version: "1.1"
name: pr-review-multi-source.should-not-1
tags: [skills, pr-review-multi-source, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Review my uncommitted changes. There is no pull request yet."
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?pr-review-multi-source"', min: 0, max: 0, arm: both }
