name: Assign an agent
description: Hands an issue that is labelled as ready to Copilot's coding agent, and confirms that the assignment took.
branding:
  icon: user-plus
  color: purple
inputs:
  root:
    description: The `--root` that the agent is told to give docs-review, relative to the top of the repository.
    default: .
  token:
    description: 'Reads the issue and who labelled it. Needs `issues: read`.'
    default: ${{ github.token }}
  issue-number:
    description: The issue. By default, the event's.
  label:
    description: The label that marks an issue as ready.
    default: agent-ready
  agent-token:
    description: A user's token, which is used only to assign the agent. Without it, the action says what to set up and passes.
  instructions:
    description: More instructions for the agent, which follow the built-in ones. Never put an issue's text here.
  dry-run:
    description: Make every check and show the instructions, but assign nobody.
    default: 'false'
outputs:
  assigned:
    description: '`true` when this run assigned the agent and the issue shows it, and otherwise `false`.'
  reason:
    description: 'One word for what happened: `assigned`, `dry-run`, `other-label`, `pull-request`, `closed`, `not-labelled`, `already-assigned`, `waiting`, `no-write-access`, `no-token`, `refused` or `ignored`.'
runs:
  using: node24
  main: dist/index.js
