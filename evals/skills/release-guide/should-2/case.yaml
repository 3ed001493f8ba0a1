schema_version: "1.1"
name: release-guide.should-2
tags: [skills, release-guide, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "Escreva o guia de implantação da v1.8.0 para a v1.9.0, para a equipe de operações."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?release-guide"', min: 1, arm: both }
