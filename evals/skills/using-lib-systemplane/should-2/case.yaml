schema_version: "1.1"
name: using-lib-systemplane.should-2
tags: [skills, using-lib-systemplane, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Find the places where this Go service reloads its settings by hand, with file watchers or SIGHUP, and plan their replacement."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?using-lib-systemplane"', min: 1, arm: both }
