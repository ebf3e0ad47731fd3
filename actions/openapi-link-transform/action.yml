name: OpenAPI link transform
description: Rewrites placeholder links in OpenAPI specs to each product's own path, and finds the links that are broken.
branding:
  icon: link
  color: blue
inputs:
  root:
    description: The folder that holds the specs and the site, relative to the workspace.
    default: .
  specs:
    description: Files, folders or globs from the root, separated by commas or line ends. A leading `!` subtracts. By default, the site's `api-docs` folder.
  write:
    description: Rewrite the specs in place. With neither this nor `output-dir`, nothing is written.
    default: 'false'
  output-dir:
    description: Write every spec below this folder of the root, at its path from the root, and leave the originals as they are.
  product-path:
    description: What the placeholder becomes in every spec, such as `/alpha/v1`. By default it comes from each spec's folder.
  placeholder:
    description: The start of a link that stands for the product's path. By default the configuration's, or `/influxdb/version/`.
  fields:
    description: The keys whose text is rewritten and checked. By default the configuration's, or `description,summary`.
  validate-links:
    description: Check the specs' internal links against the site's content. No Hugo build is needed.
    default: 'false'
  base-url:
    description: The address that the site is built for, where CI sets it and Hugo's configuration does not.
  fail-on:
    description: Fail the step on a finding at or above `warning` (broken links, placeholders that were left) or `info` (links to aliases too), or `never`.
    default: never
  token:
    description: 'Used only to list first the links that a pull request broke, which needs `pull-requests: read`.'
    default: ${{ github.token }}
  pr-number:
    description: The pull request whose broken links come first. By default the event's, if it has one.
outputs:
  rewritten:
    description: How many placeholders were rewritten, or would be if nothing is written.
  broken-links:
    description: How many links, anchors and images are broken. 0 without `validate-links`.
  report-file:
    description: The path of the JSON link report, which is outside the workspace.
runs:
  using: node24
  main: dist/index.js
