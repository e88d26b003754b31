# Runs the tests on each system that users have. Those that need ../shared skip themselves.
name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: tests-${{ github.ref }}
  cancel-in-progress: true

jobs:
  tests:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, macos-latest, windows-latest]
        python: ["3.11", "3.13"]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # The tests run an earlier release.
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - run: python -m pip install --editable '.[dev]'

      - name: Run the command
        working-directory: ${{ runner.temp }}
        run: |
          mkdir -p smoke/é
          iodc example ct_image -o smoke/é/ct.dcm
          iodc example mr_image -o smoke/mr.dcm
          iodc check smoke --jobs 2 --resume smoke.journal --output smoke.html
          iodc check smoke --resume smoke.journal --format json
          cat smoke/mr.dcm | iodc check -
          iodc explain PatientID --iod ct_image
          echo text > smoke/bad.dcm
          status=0
          iodc check smoke || status=$?
          test "$status" -eq 1

      - name: Test
        if: runner.os != 'Windows'
        run: python -m pytest -n auto -m "not long"

      # The other tests expect "/" in the names of files.
      - name: Test what is written for Windows too
        if: runner.os == 'Windows'
        env:
          PYTHONUTF8: "1" # For the files that the tests themselves read and write.
        run: >-
          python -m pytest -n auto -m "not long"
          tests/instances tests/language tests/reading tests/rules tests/runtime tests/values
          tests/batch/test_s3.py tests/batch/test_stores.py tests/batch/test_workers.py
          tests/test_api.py tests/test_checker.py tests/test_portability.py tests/test_testing.py
