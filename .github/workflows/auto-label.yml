name: Auto-label

on:
  pull_request:
    types: [opened, synchronize, reopened, labeled]
  # On `labeled`, the other labels of an exclusive group are removed.
  issues:
    types: [labeled]
  workflow_dispatch:
    inputs:
      pr_number:
        description: The pull request to label
        required: true
        type: string

permissions: {}

# Only one run waits in a group, so each added label has its own and displaces no other run.
concurrency:
  group: auto-label-${{ github.event.pull_request.number || github.event.issue.number || inputs.pr_number }}-${{ github.event.label.name }}

jobs:
  label:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
      pull-requests: write
      # To create a label that does not exist yet, and for the labels of issues.
      issues: write
    steps:
      # A manual run stays on the default branch, so it can label a fork's pull request without running its code.
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: ./actions/auto-label
        with:
          pr-number: ${{ inputs.pr_number }}
