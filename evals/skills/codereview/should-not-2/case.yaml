schema_version: "1.1"
name: codereview.should-not-2
tags: [skills, codereview, should-not, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Explain what this does: `const ids = [...new Set(rows.map((row) => row.id))];`"
graders:
  - { name: not-triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?codereview"', min: 0, max: 0, arm: both }
