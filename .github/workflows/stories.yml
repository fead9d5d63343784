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
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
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
        uses: actions/upload-artifact@v7
        with:
          name: blob-${{ matrix.shard }}
          path: reports/blobs
          if-no-files-found: error
          overwrite: true
          retention-days: 7
      - name: Keep the screenshots of failures
        if: ${{ failure() }}
        uses: actions/upload-artifact@v7
        with:
          name: screenshots-${{ matrix.shard }}
          path: reports/screenshots
          if-no-files-found: ignore
          overwrite: true

  # The check to require for a merge. GitHub counts a skipped job as passed, so it runs even in a cancelled run.
  report:
    needs: shard
    if: ${{ always() }}
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - uses: actions/download-artifact@v8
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
        uses: actions/upload-artifact@v7
        with:
          name: junit
          path: reports/junit.xml
          overwrite: true
      - name: Fail unless every shard ran and passed
        if: ${{ always() }}
        run: test '${{ needs.shard.result }}' = success

  storybook:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: npm run build:storybook
      - name: Keep the built Storybook
        uses: actions/upload-artifact@v7
        with:
          name: storybook
          path: storybook-static
          if-no-files-found: error
          overwrite: true
