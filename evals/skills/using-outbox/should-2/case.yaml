schema_version: "1.1"
name: using-outbox.should-2
tags: [skills, using-outbox, should, model-labelled]
plugins: [../../../../default, ../../../../dev-team, ../../../../pm-team, ../../../../tests/evals/fixtures/ring-default]
execution:
  allowed_tools: [Skill]
  prompt: "This Go service commits to Postgres and then publishes to RabbitMQ. Find every place where a crash could lose a message."
graders:
  - { name: triggered, type: tool_used, tool: Skill, input_match: '"(ring:)?using-outbox"', min: 1, arm: both }
