# Plays the popups' stories in WebKitGTK.
name: WebKit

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
  webkit:
    runs-on: ubuntu-24.04
    container: node:22-bookworm # As root on Debian, the command installs WebKit itself.
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - run: npm ci
      - run: npm run test:webkit
