schema_version: "1.1"
name: pr-review-multi-source.should-2
tags: [skills, pr-review-multi-source, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Fix what the reviewers asked for on my GitHub pull request, and answer their threads."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?pr-review-multi-source"', min: 1, arm: both }
