import { readPullRequest } from '@docs-review/github/pull-request';
import { actionCheckout } from '@docs-review/github/runner/change';
import { actionGitHub, pullRequestNumber } from '@docs-review/github/runner/context';
import { runAction } from '@docs-review/github/runner/run-action';
import { isPostStep } from '@docs-review/github/runner/state';
import { closeAbandonedCheck } from './check.ts';
import { joinConversation } from './conversation.ts';
import { readInputs } from './inputs.ts';
import { tellRunner } from './outcome.ts';
import { reviewPreview } from './review-preview.ts';
import { skip, whySkipped } from './skip.ts';

async function visualReviewCheck(): Promise<void> {
  const github = actionGitHub();
  const pull = await readPullRequest(github, pullRequestNumber());
  const inputs = readInputs(pull);
  const job = { inputs, github, pull, checkout: actionCheckout(inputs.root) };

  const reason = whySkipped(job);
  const outcome = await (reason === undefined ? reviewPreview(job) : skip(job, reason, inputs.findings));
  await tellRunner(outcome, inputs);
  await joinConversation(outcome, job);
}

await runAction(isPostStep() ? closeAbandonedCheck : visualReviewCheck);
