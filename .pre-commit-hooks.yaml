- id: ring-lint
  name: ring lint
  description: Find what silently breaks a Claude Code plugin, skill, agent or marketplace
  language: script
  entry: tools/pre-commit.js
  # Removing or renaming any file can break a reference in another, so each commit checks the whole.
  pass_filenames: false
  always_run: true
