name: Request Copilot review
description: Asks for Copilot's code review, and confirms that the request took. It never fails the job.
branding:
  icon: eye
  color: purple
inputs:
  root:
    description: Not used. It is accepted so that all the actions can be given the same one.
    default: .
  token:
    description: "Needs `pull-requests: write`. Where the workflow's token is not enough, give that of a user who has Copilot."
    default: ${{ github.token }}
  pr-number:
    description: The pull request. By default, the event's.
  reviewer:
    description: The login to ask.
    default: copilot-pull-request-reviewer[bot]
  when:
    description: With `every-commit`, a review is asked for once for each new head commit. With `once`, the pull request gets only one.
    default: every-commit
outputs:
  requested:
    description: "`true` when the pull request's timeline shows this run's request or an earlier one that stands for it, and otherwise `false`."
runs:
  using: node24
  main: dist/index.js
