# Runs every story as a test, shared out between machines. `npm run check:shards` does the same on one machine.
name: Stories

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

env:
  STORYBOOK_DISABLE_TELEMETRY: "1"

jobs:
  shard:
    runs-on: ubuntu-24.04 # It comes with Chrome, so no browser is downloaded.
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4] # For more machines, count on.
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - name: Run this shard's stories
        run: >-
          npx vitest run --project=stories --shard=${{ matrix.shard }}/${{ strategy.job-total }}
          --reporter=default --reporter=blob --outputFile.blob=reports/blobs/${{ matrix.shard }}.json
      - name: Keep its report
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: blob-${{ matrix.shard }}
          path: reports/blobs
          if-no-files-found: error
          overwrite: true
          retention-days: 7
      - name: Keep the screenshots of failures
        if: ${{ failure() }}
        uses: actions/upload-artifact@v4
        with:
          name: screenshots-${{ matrix.shard }}
          path: reports/screenshots
          if-no-files-found: ignore
          overwrite: true

  # The one check to require for a merge.
  report:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - uses: actions/download-artifact@v4
        with:
          pattern: blob-*
          path: reports/blobs
          merge-multiple: true
      - name: Merge the reports
        run: >-
          npx vitest run --project=stories --merge-reports=reports/blobs
          --reporter=default --reporter=github-actions --reporter=junit --outputFile.junit=reports/junit.xml
      - name: Keep the JUnit report
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: junit
          path: reports/junit.xml
          overwrite: true
      - name: Fail if a shard did, even one that left no report
        if: ${{ needs.shard.result != 'success' }}
        run: exit 1

  storybook:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: npm run build:storybook
      - name: Keep the built Storybook
        uses: actions/upload-artifact@v4
        with:
          name: storybook
          path: storybook-static
          if-no-files-found: error
          overwrite: true
