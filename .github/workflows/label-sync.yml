name: Label sync

on:
  pull_request:
    paths:
      - data/labels.yml
      - data/products.yml
      - .github/workflows/label-sync.yml
  push:
    paths:
      - data/labels.yml
      - data/products.yml
  workflow_dispatch:
    inputs:
      mode:
        description: A migration goes plan, sync, migrate, delete. Restore undoes it.
        type: choice
        options: [plan, sync, migrate, delete, restore]
        default: plan
      confirm:
        description: To delete, type the repository's name
        type: string
      prune:
        description: Also delete the labels that the files do not mention
        type: boolean
        default: false
      since:
        description: Restore only the runs from this UTC date or time on (empty for all)
        type: string
      dry-run:
        description: Only show what the mode would do
        type: boolean
        default: false

permissions: {}

jobs:
  plan:
    if: github.event_name == 'pull_request' || inputs.mode == 'plan'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      discussions: read
      issues: read
      pull-requests: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: ./actions/label-sync
        with:
          mode: plan
          prune: ${{ inputs.prune }}

  apply:
    if: >-
      (github.event_name == 'workflow_dispatch' && inputs.mode != 'plan') ||
      (github.event_name == 'push' && github.ref == format('refs/heads/{0}', github.event.repository.default_branch))
    runs-on: ubuntu-latest
    # One at a time, since each run carries on the backup of the one before.
    concurrency:
      group: label-sync
      cancel-in-progress: false
    permissions:
      # To fetch that backup.
      actions: read
      contents: read
      discussions: write
      issues: write
      pull-requests: write
    timeout-minutes: 180
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: labels
        uses: ./actions/label-sync
        with:
          mode: ${{ inputs.mode || 'sync' }}
          confirm: ${{ inputs.confirm }}
          prune: ${{ inputs.prune }}
          since: ${{ inputs.since }}
          dry-run: ${{ inputs.dry-run }}
          backup-artifact: label-backup
      - name: Keep the backup
        if: always() && steps.labels.outputs.backup-file != ''
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: label-backup
          path: ${{ steps.labels.outputs.backup-file }}
          if-no-files-found: error
          overwrite: true
