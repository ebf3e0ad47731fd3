name: OpenAPI links

on:
  pull_request:
    # Moving a page is what breaks a spec's link, so all that gives the site its URLs is listed.
    paths:
      - example/api-docs/**
      - example/content/**
      - example/static/**
      - example/config/**
      - example/config.*
      - example/hugo.*
      - data/products.y*ml
      - .github/docs-review.yml
      - .github/workflows/openapi-links.yml
  workflow_dispatch:

permissions: {}

concurrency:
  group: openapi-links-${{ github.event.pull_request.number || github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
      # To list first the links that the pull request broke.
      pull-requests: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
          submodules: recursive
      - id: links
        uses: ./actions/openapi-link-transform
        with:
          validate-links: true
          # `warning` makes a broken link fail the job.
          fail-on: never
      - if: ${{ !cancelled() && steps.links.outputs.report-file != '' }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        # GitHub Enterprise Server does not support this action.
        continue-on-error: true
        with:
          name: openapi-links
          path: ${{ steps.links.outputs.report-file }}
          overwrite: true
