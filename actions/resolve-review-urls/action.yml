name: Resolve review URLs
description: Works out which published pages a pull request changes, through shared content, shortcodes and assets too.
branding:
  icon: map
  color: purple
inputs:
  root:
    description: The folder of the pull request's checkout that holds `.github/docs-review.yml` and `data/products.yml`. For a site in a folder below it, set `site` in that configuration.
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
    description: A JSON array of `{file, url, reason, via, product}`.
  url-count:
    description: How many pages `urls` holds.
  total:
    description: How many pages there were before the cap.
  urls-file:
    description: The path of a `urls.json` that holds all the listed pages, even where `urls` had to be cut to fit.
  findings:
    description: A JSON array of findings about the map, such as a removed page that is still linked. For visual-review-check.
  skipped:
    description: '`true` when there is no page to review.'
  skip-reason:
    description: Why there is none. Empty otherwise.
runs:
  using: node24
  main: dist/index.js
