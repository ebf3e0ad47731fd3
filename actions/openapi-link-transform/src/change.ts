import type { Change } from '@docs-review/core/change/change';
import { InputError } from '@docs-review/core/input/input-error';
import type { Root } from '@docs-review/core/input/root';
import { readPullRequest } from '@docs-review/github/pull-request';
import { readChange } from '@docs-review/github/runner/change';
import { actionGitHub, pullRequestNumber, pullRequestNumbers } from '@docs-review/github/runner/context';
import { log } from '@docs-review/github/runner/log';

/** The pull request's change, if there is one to be had. It only orders the findings, so the run goes on without. */
export async function changeIfAny(root: Root): Promise<Change | undefined> {
  if (pullRequestNumbers().length === 0) return undefined;
  const number = pullRequestNumber();
  try {
    const github = actionGitHub({ patience: { retries: 3 } });
    const { change, cut } = await readChange(github, await readPullRequest(github, number), root);
    if (cut) log.warning(cut);
    return change;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    log.warning(`The links that #${number} broke cannot be told from the others. ${error.message}`);
    return undefined;
  }
}
