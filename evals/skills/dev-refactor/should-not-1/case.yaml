schema_version: "1.1"
name: dev-refactor.should-not-1
tags: [skills, dev-refactor, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Refactor this to use a ternary: `let x; if (a) { x = 1; } else { x = 2; }`"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?dev-refactor"', min: 0, max: 0, arm: both }
