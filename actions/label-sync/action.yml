name: Label sync
description: Keeps a repository's labels in step with its data files, migrates old labels, and can undo both.
branding:
  icon: refresh-cw
  color: orange
inputs:
  root:
    description: The repository's root, which holds `data/products.yml` and `data/labels.yml`, relative to the workspace.
    default: .
  token:
    description: 'Needs `issues`, `pull-requests` and `discussions`: `read` to plan, and `write` for the other modes.'
    default: ${{ github.token }}
  mode:
    description: '`plan` shows the changes, `sync` creates, updates and renames, `migrate` relabels items, `delete` removes old and retired labels, and `restore` undoes them.'
    default: plan
  labels-file:
    description: The labels, grouped or as a flat YAML or JSON list, relative to the root. By default, `data/labels.yml`.
  confirm:
    description: The repository's name, as `OWNER/NAME` or `NAME`. Without it `delete` does not run.
  prune:
    description: Have `delete` also remove the labels that the files do not mention, and `plan` show that.
    default: 'false'
  backup-file:
    description: The backup that runs add to and `restore` reads, relative to the root. By default, `label-backup-OWNER-NAME.json`.
  backup-artifact:
    description: 'The name of the artifact that holds the backup of earlier workflow runs. The newest is fetched first, which needs `actions: read`.'
  since:
    description: Have `restore` undo only the runs from this UTC date or time on, such as `2026-01-31T14:30Z`. By default, all that are not undone yet.
  dry-run:
    description: Show what the mode would do, and change nothing.
    default: 'false'
  skip-discussions:
    description: Leave discussions out, where they cannot be read. They lose the labels that are deleted.
    default: 'false'
  pause:
    description: Seconds between writes. By default 1, or 0 when the API is on the same machine.
outputs:
  plan:
    description: The plan and what was done, as JSON with `complete`, `changes`, `refused`, `failures` and `references`.
  backup-file:
    description: The backup's absolute path, set before the first change. Empty in `plan` mode, and while no run has changed anything.
runs:
  using: node24
  main: dist/index.js
