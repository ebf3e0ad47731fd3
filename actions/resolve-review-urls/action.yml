name: Resolve review URLs
description: Works out which published pages a pull request changes, through shared content, shortcodes and assets too.
branding:
  icon: map
  color: purple
inputs:
  root:
    description: The root of the pull request's checkout, relative to the workspace. A site in a folder below it is found by itself.
    default: .
  token:
    description: 'Needs `contents: read` and `pull-requests: read`.'
    default: ${{ github.token }}
  pr-number:
    description: The pull request. By default, the event's.
  max-pages:
    description: The most pages to list. `0` lists all.
    default: '50'
outputs:
  urls:
    description: A JSON array of `{file, url, reason, via, product}`. A sample page also has `sample`, which is `true`.
  url-count:
    description: How many pages `urls` holds.
  total:
    description: How many pages there were before the cap.
  urls-file:
    description: The path of a JSON file with the pages up to `max-pages`. It has more than `urls` when that output was cut to fit.
  findings:
    description: A JSON array of the findings that need no build, such as a removed page that is still linked. Pass it to visual-review-check.
  skipped:
    description: '`true` when there is no page to review.'
  skip-reason:
    description: Why there is no page to review. Empty when there are pages.
runs:
  using: node24
  main: dist/index.js
