name: Visual review check
description: >-
  Waits for a pull request's preview, inspects the affected pages, and reports the faults on their source lines
  in a check run named "Visual Review".

inputs:
  urls:
    description: The pages to review, as a JSON array of `{file, url}`. Pass the `urls` output of resolve-review-urls.
    required: false
  total:
    description: How many pages the change affects, so that the check can say when `urls` was cut. Pass the `total` output of resolve-review-urls.
    required: false
  findings:
    description: Faults to show besides those on the pages, as a JSON array. Pass the `findings` output of resolve-review-urls.
    required: false
  skip-reason:
    description: When set, no page is opened, and the check is skipped with this reason.
    required: false
  preview-url:
    description: >-
      The preview's root: a URL, in which `{owner}`, `{repo}`, `{pr}`, `{sha}` and `{deployment}` are filled in, or a
      folder that this job built. Left at its default, it gives way to the URL of the commit's preview deployment.
    required: false
    default: https://{owner}.github.io/{repo}/pr-preview/pr-{pr}/
  deployment:
    description: >-
      Part of the name of the deployment environment, commit status or check run that builds the preview. The action
      then waits for it to succeed. Without it, one that looks like a preview's is used if it is there.
    required: false
  preview-header:
    description: Headers for a protected preview, one `Name:` and value a line. They are sent to the preview's origin only.
    required: false
  baseline-url:
    description: The live site, as a URL or a built folder. Faults that it has too are folded away, and screenshots are compared with it.
    required: false
  timeout:
    description: How long to wait for the preview, in seconds.
    required: false
    default: '600'
  interval:
    description: How long to pause between looks at the preview, in seconds.
    required: false
    default: '15'
  screenshots:
    description: Whether to open the pages in Chrome. `true`, `false`, or `auto` for pull requests that change layouts, assets or styles.
    required: false
    default: auto
  fail-on:
    description: Fail the check and the step on a new finding at or above `blocking`, `warning` or `info`. With `never` the check stays neutral.
    required: false
    default: never
  pr-number:
    description: The pull request. By default, the event's.
    required: false
  root:
    description: The site's folder in the checkout.
    required: false
    default: .
  token:
    description: >-
      Needs `checks: write` and `pull-requests: read`. To follow deployments it also needs `deployments: read` and
      `statuses: read`.
    required: false
    default: ${{ github.token }}

outputs:
  conclusion:
    description: The check's conclusion. `neutral` or `skipped`, and with `fail-on` also `success` or `failure`.
  check-run-id:
    description: The id of the check run. Empty when the token could not write one.
  findings-file:
    description: The path of a JSON array of the findings. With a baseline, it holds only the new ones.
  report-dir:
    description: The folder of the HTML report, to upload as an artifact. Empty when the check is skipped.

runs:
  using: node24
  main: dist/index.js
  post: dist/index.js
