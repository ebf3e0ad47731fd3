name: Doc review

on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review]
    paths:
      - example/**
      - data/**
      - .github/docs-review.yml
  workflow_dispatch:
    inputs:
      pr_number:
        description: The pull request to review
        required: true
        type: string

permissions: {}

concurrency:
  group: doc-review-${{ github.event.pull_request.number || inputs.pr_number }}
  cancel-in-progress: true

env:
  # The head as it is now: a re-run replays an old event, and a manual run would check out the default branch.
  REVIEWED_REF: refs/pull/${{ github.event.pull_request.number || inputs.pr_number }}/head

jobs:
  resolve:
    if: >-
      github.event_name == 'workflow_dispatch' || (
        !github.event.pull_request.draft &&
        github.event.pull_request.head.repo.full_name == github.repository &&
        !contains(github.event.pull_request.labels.*.name, 'skip-review')
      )
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
      pull-requests: read
    outputs:
      urls: ${{ steps.pages.outputs.urls }}
      total: ${{ steps.pages.outputs.total }}
      findings: ${{ steps.pages.outputs.findings }}
      skip-reason: ${{ steps.pages.outputs.skip-reason }}
    steps:
      - name: Check out the actions
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      # It is only read, never run, so a manual run is safe on a fork's pull request.
      - name: Check out the pull request
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: ${{ env.REVIEWED_REF }}
          path: pull-request
          persist-credentials: false
          # GitHub lists 3,000 files of a pull request. Git needs the history to supply the rest.
          fetch-depth: ${{ github.event.pull_request.changed_files > 3000 && '0' || '1' }}
      - id: pages
        uses: ./actions/resolve-review-urls
        with:
          root: pull-request
          pr-number: ${{ inputs.pr_number }}
      - uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: urls
          path: ${{ steps.pages.outputs.urls-file }}
          overwrite: true

  check:
    needs: resolve
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      pull-requests: read
      checks: write
      # A host's deployment or status shows that the preview is of this commit.
      deployments: read
      statuses: read
    steps:
      - name: Check out the actions
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - name: Check out the pull request
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: ${{ env.REVIEWED_REF }}
          path: pull-request
          persist-credentials: false
      - id: review
        uses: ./actions/visual-review-check
        with:
          root: pull-request
          pr-number: ${{ inputs.pr_number }}
          urls: ${{ needs.resolve.outputs.urls }}
          total: ${{ needs.resolve.outputs.total }}
          findings: ${{ needs.resolve.outputs.findings }}
          skip-reason: ${{ needs.resolve.outputs.skip-reason }}
          # Repository variables. Unset, the preview is looked for on GitHub Pages, and there is no baseline.
          preview-url: ${{ vars.DOCS_PREVIEW_URL }}
          baseline-url: ${{ vars.DOCS_BASELINE_URL }}
      - if: ${{ !cancelled() && steps.review.outputs.report-dir }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: visual-review
          path: ${{ steps.review.outputs.report-dir }}
          overwrite: true

  copilot:
    if: >-
      github.event_name == 'workflow_dispatch' || (
        !github.event.pull_request.draft &&
        github.event.pull_request.head.repo.full_name == github.repository &&
        !contains(github.event.pull_request.labels.*.name, 'skip-review')
      )
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
      pull-requests: write
    steps:
      - name: Check out the actions
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: ./actions/request-copilot-review
        with:
          pr-number: ${{ inputs.pr_number }}
