schema_version: "1.1"
name: pre-dev-feature.should-2
tags: [skills, pre-dev-feature, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Before coding, work out requirements and tasks for a small 'remember me' option at login."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?pre-dev-feature"', min: 1, arm: both }
