name: Nudge stale drafts

on:
  schedule:
    # Every day at 08:23 UTC.
    - cron: '23 8 * * *'
  workflow_dispatch:
    inputs:
      dry-run:
        description: Only list the drafts that would be nudged
        type: boolean
        default: false

permissions: {}

# Two runs at once would both find a draft not yet nudged.
concurrency:
  group: nudge-stale-drafts

jobs:
  nudge:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
      pull-requests: write
    steps:
      - name: Check out the actions
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: ./actions/nudge-stale-drafts
        with:
          dry-run: ${{ inputs.dry-run }}
