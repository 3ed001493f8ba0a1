name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # The tests use Debian's Go, gh, Redis, Chromium and pre-commit.
    container:
      image: node:20-bookworm
      options: --init
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      # The runner's user owns the checkout, so git refuses it to root. The tests read no git config, so safe.directory cannot help.
      - run: chown -R "$(id -u):$(id -g)" "$GITHUB_WORKSPACE"
      - run: bash .ci/run
