import type { Change } from '@docs-review/core/change/change';
import { pullRequestChange } from '@docs-review/core/change/pull-request';
import { InputError } from '@docs-review/core/input/input-error';
import type { Root } from '@docs-review/core/input/root';
import { readFiles, readPullRequest } from '@docs-review/github/pull-request';
import { actionGitHub, pullRequestNumber, pullRequestNumbers } from '@docs-review/github/runner/context';
import { log } from '@docs-review/github/runner/log';
import { rootFolder } from '@docs-review/github/runner/workspace';

/** The pull request's change, if there is one to be had. It only orders the findings, so the run goes on without. */
export async function readChange(root: Root): Promise<Change | undefined> {
  if (pullRequestNumbers().length === 0) return undefined;
  const number = pullRequestNumber();
  try {
    const github = actionGitHub({ patience: { retries: 3 } });
    const { files, cut } = await readFiles(github, await readPullRequest(github, number), root);
    if (cut) log.warning(cut);
    return pullRequestChange(root, rootFolder(root), files);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    log.warning(`The links that #${number} broke cannot be told from the others. ${error.message}`);
    return undefined;
  }
}
