# Says on each pull request what its changes to schema/ mean. See docs/upgrading.md.
name: Schema diff

on:
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled]
    paths: ["schema/**"]

permissions:
  contents: read
  pull-requests: write

concurrency:
  group: schema-diff-${{ github.event.pull_request.number }}
  cancel-in-progress: true

jobs:
  diff:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 2 # HEAD is the merge commit, and its first parent is the base.
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: python -m pip install .

      - name: Compare
        id: compare
        run: |
          status=0
          iodc diff HEAD^1 HEAD --format markdown -o "$RUNNER_TEMP/diff.md" --fail-on-stricter || status=$?
          if [ "$status" -gt 1 ]; then exit "$status"; fi
          cat "$RUNNER_TEMP/diff.md" >> "$GITHUB_STEP_SUMMARY"
          echo "stricter=$status" >> "$GITHUB_OUTPUT"

      # A pull request from a fork cannot comment. Its report is the job's summary.
      - name: Comment
        if: github.event.pull_request.head.repo.full_name == github.repository
        env:
          GH_TOKEN: ${{ github.token }}
          NUMBER: ${{ github.event.pull_request.number }}
        run: gh pr comment "$NUMBER" --body-file "$RUNNER_TEMP/diff.md" --edit-last --create-if-none

      - name: Fail on stricter changes
        if: steps.compare.outputs.stricter == '1' && !contains(github.event.pull_request.labels.*.name, 'stricter-accepted')
        run: |
          echo "The schema is stricter. Label the pull request stricter-accepted if that is meant."
          exit 1
