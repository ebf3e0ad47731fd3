name: Nudge stale drafts
description: Mentions the author of a draft pull request that has gone quiet. It never closes or labels anything.
branding:
  icon: bell
  color: purple
inputs:
  root:
    description: Not used. It is accepted so that all the actions can be given the same one.
    default: .
  token:
    description: 'Needs `contents: read` and `pull-requests: write`.'
    default: ${{ github.token }}
  days:
    description: A draft is stale when no person has pushed, commented or reviewed for more than this many days.
    default: '3'
  exempt-labels:
    description: Drafts with one of these labels are left alone. Separate them with commas or line ends; `*` matches any text. To exempt nothing, give a label that you do not use, such as `none`.
    default: waiting:*
  message:
    description: The comment, in Markdown, in place of the built-in one. `{author}` becomes the mention, which otherwise comes first, and `{days}` the number of quiet days.
  max-nudges:
    description: The most drafts to nudge in one run. Those that have been quiet longest go first.
    default: '10'
  dry-run:
    description: List the drafts that would be nudged, and post nothing.
    default: 'false'
outputs:
  nudged:
    description: The numbers of the pull requests that were nudged, or in a dry run would be, as a JSON array.
runs:
  using: node24
  main: dist/index.js
