import { dump } from 'js-yaml';
import type { Site } from '../hugo/site.ts';
import { findHugoVersion } from './hugo-version.ts';
import { findNodePackages, type NodePackages } from './node-packages.ts';
import type { Uses } from './workflows.ts';

/** The whole review, with no preview host. It has no `paths`, since a build may read any file. */
export function oneStepWorkflow(site: Site, uses: Uses, build: string): string {
  const hugo = findHugoVersion(site);
  const packages = findNodePackages(site, build);
  return `name: Doc review

on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review]

permissions:
  contents: read
  pull-requests: read
  checks: write

concurrency:
  group: doc-review-\${{ github.ref }}
  cancel-in-progress: true

jobs:
  review:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false${site.root.isFile('.gitmodules') ? '\n          submodules: recursive' : ''}
      - uses: peaceiris/actions-hugo@2752ce1d29631191ea3f27c23495fa06139a5b78 # v3.2.1
        with:
          hugo-version: ${hugo ? `${hugo.version} # As in ${hugo.file}` : 'latest'}
          extended: true${packages ? installSteps(packages) : ''}
      - id: review
        uses: ${uses.repository}@${uses.ref}
        with:
          ${stepInput('build', build)}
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

function installSteps({ install, folder, versionFile }: NodePackages): string {
  return `
      # Remove these two steps if the build needs none of the packages in package.json.
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          ${versionFile ? stepInput('node-version-file', versionFile) : 'node-version: lts/*'}
      - run: ${install}${folder === '' ? '' : `\n        ${stepInput('working-directory', folder)}`}`;
}

/** Quoted as YAML needs, with any further lines indented to stand under `with`. */
function stepInput(name: string, value: string): string {
  return dump({ [name]: value }, { lineWidth: -1 })
    .trimEnd()
    .replaceAll('\n', `\n${' '.repeat(10)}`);
}
