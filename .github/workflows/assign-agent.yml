name: Assign an agent

on:
  issues:
    types: [labeled]
  workflow_dispatch:
    inputs:
      issue-number:
        description: The issue, which must have the label agent-ready
        required: true
        type: string
      dry-run:
        description: Only show what would happen
        type: boolean
        default: false

permissions: {}

jobs:
  assign:
    if: github.event_name == 'workflow_dispatch' || github.event.label.name == 'agent-ready'
    runs-on: ubuntu-latest
    timeout-minutes: 10
    # Two runs at once would both find the issue unassigned.
    concurrency:
      group: assign-agent-${{ github.event.issue.number || inputs.issue-number }}
    permissions:
      contents: read
      issues: read
    steps:
      - name: Check out the actions
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: ./actions/assign-agent
        with:
          issue-number: ${{ inputs.issue-number }}
          agent-token: ${{ secrets.DOCS_AGENT_TOKEN }}
          dry-run: ${{ inputs.dry-run }}
