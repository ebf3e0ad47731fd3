name: Doc review
on: pull_request
permissions:
  contents: read
  pull-requests: read
  checks: write
jobs:
  review:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: refs/pull/${{ github.event.pull_request.number }}/head
      - id: pages
        uses: OWNER/docs-review/actions/resolve-review-urls@REF
      - uses: OWNER/docs-review/actions/visual-review-check@REF
        with:
          urls: ${{ steps.pages.outputs.urls }}
          total: ${{ steps.pages.outputs.total }}
          findings: ${{ steps.pages.outputs.findings }}
          skip-reason: ${{ steps.pages.outputs.skip-reason }}
          preview-url: https://{owner}.github.io/{repo}/pr-preview/pr-{pr}/
