import { dump } from 'js-yaml';
import type { Uses } from './workflows.ts';

export interface OneStep {
  uses: Uses;
  /** The command that builds the site. */
  build: string;
  hugoVersion?: string;
  hasSubmodules: boolean;
}

/** The whole review, with no preview host. It has no `paths`, since a build may read any file. */
export function oneStepWorkflow({ uses, build, hugoVersion = 'latest', hasSubmodules }: OneStep): string {
  const command = dump({ build }, { lineWidth: -1 })
    .trimEnd()
    .replaceAll('\n', `\n${' '.repeat(10)}`);
  return `name: Doc review

on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review]

permissions:
  contents: read
  pull-requests: read
  checks: write

concurrency:
  group: doc-review-\${{ github.event.pull_request.number }}
  cancel-in-progress: true

jobs:
  review:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false${hasSubmodules ? '\n          submodules: recursive' : ''}
      - uses: peaceiris/actions-hugo@2752ce1d29631191ea3f27c23495fa06139a5b78 # v3.2.1
        with:
          hugo-version: ${hugoVersion}
          extended: true
      - id: review
        uses: ${uses.repository}@${uses.ref}
        with:
          ${command}
      - if: \${{ !cancelled() && steps.review.outputs.report-file }}
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        # GitHub Enterprise Server does not support this action.
        continue-on-error: true
        with:
          name: visual-review.html
          path: \${{ steps.review.outputs.report-file }}
          archive: false
          overwrite: true
`;
}
