# Audits a Storybook's popups on three machines. Copy it to .github/workflows, in a project that has
# ttl-workbench and playwright-core as dev dependencies and has committed popups-baseline.json.
name: Popups

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  STORYBOOK_DISABLE_TELEMETRY: "1"

jobs:
  shard:
    runs-on: ubuntu-24.04 # It comes with Chrome, so no browser is downloaded.
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npx storybook build --quiet
      # Exit code 1 means faults, which the next job judges. Any other failure stops here.
      - name: Audit this shard's stories
        run: >-
          npx ttl-workbench audit storybook-static --baseline popups-baseline.json
          --shard ${{ matrix.shard }}/${{ strategy.job-total }} --json part-${{ matrix.shard }}.json || test $? -eq 1
      - uses: actions/upload-artifact@v7
        with:
          name: part-${{ matrix.shard }}
          path: part-${{ matrix.shard }}.json
          overwrite: true

  # The check to require. It always runs, because GitHub counts a skipped job as passed, and fails if a shard is missing.
  report:
    needs: shard
    if: ${{ always() }}
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - uses: actions/download-artifact@v8
        with:
          pattern: part-*
          merge-multiple: true
      - run: npx ttl-workbench merge part-*.json --baseline popups-baseline.json --html audit.html --junit audit.xml --markdown audit.md
      - name: Keep the reports
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: audit
          path: audit.*
          overwrite: true
