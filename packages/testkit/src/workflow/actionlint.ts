import { spawnSync } from 'node:child_process';
import { PROJECT_ROOT } from '../files.ts';

export const HAS_ACTIONLINT: boolean = spawnSync('actionlint', ['-version']).status === 0;

/** What actionlint objects to in a workflow's text. */
export function actionlintProblems(workflow: string): string[] {
  // The file name has it check the inputs of `uses: ./actions/…` against this repository.
  const flags = ['-oneline', '-no-color', '-stdin-filename', `${PROJECT_ROOT}/.github/workflows/ci.yml`, '-'];
  const { status, stdout, stderr } = spawnSync('actionlint', flags, {
    cwd: PROJECT_ROOT,
    input: workflow,
    encoding: 'utf8',
  });
  return status === 0 ? [] : `${stdout}${stderr}`.trim().split('\n');
}
