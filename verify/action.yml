name: Ring verify
description: Show whether a pull request's tests test its change
branding:
  icon: check-circle
  color: purple
inputs:
  base:
    description: The branch or commit to compare with. By default, the pull request's base. Needs a checkout with fetch-depth 0.
    default: ''
  working-directory:
    description: The project's folder, where that is not the top of the repository
    default: .
  refactor:
    description: true declares that behaviour is meant to stay the same
    default: 'false'
  budget:
    description: Seconds for the checks that follow the first run of the tests. 300 by default.
    default: ''
  mutants:
    description: false makes no faults in the changed lines
    default: 'true'
  min-coverage:
    description: Fail when less than this percentage of the changed lines is covered
    default: ''
  min-killed:
    description: Fail when the tests catch less than this percentage of the faults
    default: ''
  strict:
    description: true also fails a change with no tests, and one that Ring could not check
    default: 'false'
  sarif-file:
    description: Also write the findings to this file as SARIF, for code scanning
    default: ''
runs:
  using: composite
  steps:
    - name: Install Ring's packages
      shell: bash
      run: cd "$GITHUB_ACTION_PATH/../default" && npm ci --ignore-scripts --no-audit --no-fund --loglevel=error
    - name: Verify
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      # Inputs reach the script as variables, so that none is ever read as shell code.
      env:
        INPUT_BASE: ${{ inputs.base }}
        INPUT_REFACTOR: ${{ inputs.refactor }}
        INPUT_BUDGET: ${{ inputs.budget }}
        INPUT_MUTANTS: ${{ inputs.mutants }}
        INPUT_MIN_COVERAGE: ${{ inputs.min-coverage }}
        INPUT_MIN_KILLED: ${{ inputs.min-killed }}
        INPUT_STRICT: ${{ inputs.strict }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
      run: |
        args=(--format github)
        base="${INPUT_BASE:-${GITHUB_BASE_REF:+origin/$GITHUB_BASE_REF}}"
        if [ -n "$base" ]; then args+=("--base=$base"); fi
        if [ "$INPUT_REFACTOR" = true ]; then args+=(--refactor); fi
        if [ -n "$INPUT_BUDGET" ]; then args+=("--budget=$INPUT_BUDGET"); fi
        if [ "$INPUT_MUTANTS" = false ]; then args+=(--no-mutants); fi
        if [ -n "$INPUT_MIN_COVERAGE" ]; then args+=("--min-coverage=$INPUT_MIN_COVERAGE"); fi
        if [ -n "$INPUT_MIN_KILLED" ]; then args+=("--min-killed=$INPUT_MIN_KILLED"); fi
        if [ "$INPUT_STRICT" = true ]; then args+=(--strict); fi
        if [ -n "$INPUT_SARIF_FILE" ]; then args+=("--sarif=$INPUT_SARIF_FILE"); fi
        node "$GITHUB_ACTION_PATH/../default/bin/ring" verify "${args[@]}"
