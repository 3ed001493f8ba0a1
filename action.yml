name: Ring lint
description: Find what silently breaks a Claude Code plugin, skill, agent or marketplace
branding:
  icon: check-circle
  color: purple
inputs:
  paths:
    description: What to check, one path on each line
    default: .
  profile:
    description: claude-code or agentskills
    default: ''
  since:
    description: A git ref. A plugin that changed since then must have a new version. Needs a checkout with fetch-depth 0.
    default: ''
  online:
    description: true also requests the URLs that cannot be resolved offline
    default: 'false'
  max-warnings:
    description: Fail when there are more warnings than this
    default: ''
  config:
    description: The config file. By default, ring-lint.json.
    default: ''
  sarif-file:
    description: Also write the findings to this file as SARIF, for code scanning
    default: ''
runs:
  using: composite
  steps:
    - name: Install the linter's packages
      shell: bash
      run: cd "$GITHUB_ACTION_PATH/default" && npm ci --ignore-scripts --no-audit --no-fund --loglevel=error
    - name: Lint
      shell: bash
      # Inputs reach the script as variables, so that none is ever read as shell code.
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_PROFILE: ${{ inputs.profile }}
        INPUT_SINCE: ${{ inputs.since }}
        INPUT_ONLINE: ${{ inputs.online }}
        INPUT_MAX_WARNINGS: ${{ inputs.max-warnings }}
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
      run: |
        args=()
        if [ -n "$INPUT_PROFILE" ]; then args+=("--profile=$INPUT_PROFILE"); fi
        if [ -n "$INPUT_SINCE" ]; then args+=("--since=$INPUT_SINCE"); fi
        if [ "$INPUT_ONLINE" = true ]; then args+=(--online); fi
        if [ -n "$INPUT_MAX_WARNINGS" ]; then args+=("--max-warnings=$INPUT_MAX_WARNINGS"); fi
        if [ -n "$INPUT_CONFIG" ]; then args+=("--config=$INPUT_CONFIG"); fi
        if [ -n "$INPUT_SARIF_FILE" ]; then args+=("--sarif=$INPUT_SARIF_FILE"); fi
        args+=(--)
        while IFS= read -r line; do
          if [ -n "$line" ]; then args+=("$line"); fi
        done <<< "$INPUT_PATHS"
        node "$GITHUB_ACTION_PATH/default/bin/ring" lint --format github "${args[@]}"
