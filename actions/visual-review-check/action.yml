name: Visual review check
description: >-
  Shows what a pull request changes for the readers of a Hugo site, and reports what it breaks on the source lines, in a
  check run named "Visual Review".
branding:
  icon: book-open
  color: purple

inputs:
  build:
    description: >-
      The command that builds the site, such as `hugo`. The action runs it in the site's folder for the pull request and
      for its base, and compares the two builds. Without it, the action reads a preview that something else built.
    required: false
  build-cache:
    description: A folder that keeps the base's build between runs. On a `push`, the action only builds the pushed commit into it.
    required: false
  base-url:
    description: The address that the site is built for, where the build sets it and Hugo's configuration does not.
    required: false
  max-pages:
    description: The most pages to list when the action finds the pages itself. `0` lists all.
    required: false
    default: '50'
  comment:
    description: >-
      Whether to keep one short comment on the pull request, with the verdict and the changed pages. It needs
      `pull-requests: write`.
    required: false
    default: 'false'
  suggest:
    description: >-
      Whether to post the fixes that are certain as suggestions on the pull request's diff. It needs `pull-requests: write`.
    required: false
    default: 'false'
  urls:
    description: The pages to review, as a JSON array of `{file, url}`, such as the `urls` output of resolve-review-urls. Without it, the action finds the pages itself.
    required: false
  total:
    description: How many pages the change affects, so that the check can say when `urls` was cut. Pass the `total` output of resolve-review-urls.
    required: false
  findings:
    description: Findings to show besides those on the pages, as a JSON array. Pass the `findings` output of resolve-review-urls.
    required: false
  skip-reason:
    description: When set, no page is opened, and the check is skipped with this reason.
    required: false
  preview-url:
    description: >-
      The preview's address: a URL, in which `{owner}`, `{repo}`, `{pr}`, `{sha}` and `{deployment}` are filled in, or a
      folder that this job built. Left at its default, it is replaced by the URL of the commit's preview deployment, if there is one.
      With `build`, the report only links to it, and only if it is not the default.
    required: false
    default: https://{owner}.github.io/{repo}/pr-preview/pr-{pr}/
  deployment:
    description: >-
      Part of the name of the deployment environment, commit status or check run that builds the preview. The action
      then waits for it to succeed. Without it, one that looks like a preview's is used if it is there.
    required: false
  preview-header:
    description: Headers for a protected preview, one on each line, as a name, a colon and a value. They are sent to the preview's origin only.
    required: false
  baseline-url:
    description: The live site, as a URL or a built folder. Findings that it has too are folded away, and the pages are compared with it. It is not used with `build`.
    required: false
  timeout:
    description: How long to wait for the preview, in seconds.
    required: false
    default: '600'
  interval:
    description: How often to check whether the preview is ready, in seconds.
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
    description: The repository's root, relative to the workspace. It is not the site's folder, which is found, or is named by `site` in `.github/docs-review.yml`.
    required: false
    default: .
  token:
    description: >-
      Needs `checks: write`, `contents: read` and `pull-requests: read`. To follow deployments it also needs `deployments: read` and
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
  report-file:
    description: >-
      The HTML report as one file, to upload as an artifact with `archive: false`. Empty when the check is skipped.
  report-dir:
    description: The folder that holds the report and the findings file. Empty when the check is skipped.
  changed-pages:
    description: How many pages readers will find added, changed, moved or removed. Empty when there was nothing to compare with.

runs:
  using: node24
  main: dist/index.js
  post: dist/index.js
