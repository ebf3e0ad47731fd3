name: Auto-label
description: Labels a pull request with the products that it touches, and by the rules of labeler.yml.
branding:
  icon: tag
  color: orange
inputs:
  root:
    description: The root of the checkout, relative to the workspace. A site in a folder below it is found by itself.
    default: .
  token:
    description: 'Needs `pull-requests: write`, and `issues: write` to create a label or to change those of an issue.'
    default: ${{ github.token }}
  pr-number:
    description: The pull request, or several separated by commas or line breaks. By default, the event's.
  sync-labels:
    description: Also remove the labels that this action added and the change no longer earns.
    default: 'false'
  dry-run:
    description: Change nothing. The outputs and the summary show what would be done.
    default: 'false'
  configuration-path:
    description: A file of actions/labeler's rules, relative to the workspace. The default one need not exist.
    default: .github/labeler.yml
  dot:
    description: Whether `*` and `**` in that file match names that start with a dot.
    default: 'true'
  repo-token:
    description: actions/labeler's name for `token`. It is used when both are given.
outputs:
  new-labels:
    description: The labels that this run added, joined by commas. With several pull requests, the last one's.
  all-labels:
    description: All the labels after the run, joined by commas. With several pull requests, the last one's.
  labels:
    description: The earned labels, as a JSON array of `{pr, name, status, reason, files, fileCount}`.
runs:
  using: node24
  main: dist/index.js
