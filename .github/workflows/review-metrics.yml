name: Review metrics

on:
  schedule:
    # Every Monday at 06:41 UTC.
    - cron: '41 6 * * 1'
  workflow_dispatch:
    inputs:
      days:
        description: How many days to look back
        type: string
        default: '30'

permissions: {}

jobs:
  metrics:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      checks: read
      contents: read
      pull-requests: read
    steps:
      - name: Check out the actions
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: ./actions/review-metrics
        with:
          days: ${{ inputs.days }}
