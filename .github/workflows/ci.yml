name: CI

on:
  push:
    branches: [main]
  pull_request:
  # Weekly, on the newest Express and database libraries.
  schedule:
    - cron: "17 4 * * 1"

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # .ci/run installs its servers and its browser from Debian.
    container: node:20-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
        with:
          # Earlier releases are taken from the history.
          fetch-depth: 0
      - run: git config --global --add safe.directory '*'
      - if: github.event_name == 'schedule'
        run: node scripts/newest.mjs
      # For MongoDB, which Debian lacks.
      - uses: mamba-org/setup-micromamba@v2
      - run: bash .ci/run
