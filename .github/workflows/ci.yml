# Runs .ci/run, which is everything that must hold.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  # The check to require for a merge. It has no `needs` and no `if`, so it cannot be skipped, which would count as a pass.
  everything:
    runs-on: ubuntu-24.04
    container:
      image: node:20-bookworm # The oldest Node that we support. As root on Debian, .ci/run installs the browsers.
      options: --init --shm-size=2g
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # The promises are checked against the releases' commits.
      - name: Let root use a checkout that the runner's user owns
        run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: mamba-org/setup-micromamba@v2 # It installs the current Node LTS for one of the tests.
        with:
          init-shell: none
      - run: .ci/run
      - name: Keep the screenshots of failures
        if: ${{ failure() }}
        uses: actions/upload-artifact@v7
        with:
          name: screenshots
          path: reports/screenshots
          if-no-files-found: ignore
          overwrite: true
