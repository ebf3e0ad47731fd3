name: Review metrics
description: Reports how many merged pull requests passed Copilot's review and Visual Review at the first attempt. It only reads.
branding:
  icon: bar-chart-2
  color: purple
inputs:
  root:
    description: Not used. It is accepted so that all the actions can be given the same one.
    default: .
  token:
    description: 'Needs `checks: read`, `contents: read` and `pull-requests: read`.'
    default: ${{ github.token }}
  days:
    description: Count the pull requests that were merged in this many days before now.
    default: '30'
outputs:
  metrics:
    description: The counts and shares as JSON, overall, by product and by week.
runs:
  using: node24
  main: dist/index.js
