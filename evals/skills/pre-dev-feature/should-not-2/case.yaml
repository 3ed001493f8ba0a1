schema_version: "1.1"
name: pre-dev-feature.should-not-2
tags: [skills, pre-dev-feature, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Change 'recieve' to 'receive' in this sentence: 'You will recieve an email.'"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?pre-dev-feature"', min: 0, max: 0, arm: both }
