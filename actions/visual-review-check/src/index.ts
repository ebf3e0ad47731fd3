import { readPullRequest } from '@docs-review/github/pull-request';
import { actionGitHub } from '@docs-review/github/runner/context';
import { runAction } from '@docs-review/github/runner/run-action';
import { isPostStep } from '@docs-review/github/runner/state';
import { closeAbandonedCheck } from './check.ts';
import { readInputs } from './inputs.ts';
import { tellRunner } from './outcome.ts';
import { review } from './review.ts';
import { skip } from './skip.ts';

async function visualReviewCheck(): Promise<void> {
  const inputs = readInputs();
  const github = actionGitHub();
  const pull = await readPullRequest(github, inputs.prNumber);
  const hasWork = inputs.skipReason === undefined && inputs.pages.length > 0;
  const outcome = hasWork ? await review(inputs, github, pull) : await skip(inputs, github, pull.head.sha);
  await tellRunner(outcome, inputs);
}

await runAction(isPostStep() ? closeAbandonedCheck : visualReviewCheck);
