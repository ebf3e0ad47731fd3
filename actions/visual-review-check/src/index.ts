import { openSite } from '@docs-review/core/hugo/site';
import { readPullRequest } from '@docs-review/github/pull-request';
import { actionCheckout } from '@docs-review/github/runner/change';
import { actionGitHub, eventName, pullRequestNumber } from '@docs-review/github/runner/context';
import { input } from '@docs-review/github/runner/inputs';
import { runAction } from '@docs-review/github/runner/run-action';
import { isPostStep } from '@docs-review/github/runner/state';
import { closeAbandonedCheck } from './check.ts';
import { joinConversation } from './conversation.ts';
import { readBuildInputs, readInputs, readSiteOptions } from './inputs.ts';
import type { Job } from './job.ts';
import { tellRunner, type CheckOutcome } from './outcome.ts';
import { fillCache, reviewBuilds } from './review-builds.ts';
import { reviewPreview } from './review-preview.ts';
import { skip, whySkipped } from './skip.ts';

async function visualReviewCheck(): Promise<void> {
  const build = readBuildInputs();
  if (eventName() === 'push' && build?.cache !== undefined)
    return fillCache(openSite(input.root(), readSiteOptions()), build);

  const github = actionGitHub();
  const pull = await readPullRequest(github, pullRequestNumber());
  const inputs = readInputs(pull);
  const job = { inputs, github, pull, checkout: actionCheckout(inputs.root) };

  const outcome = await reviewOrSkip(job);
  await tellRunner(outcome, inputs);
  await joinConversation(outcome, job);
}

function reviewOrSkip(job: Job): Promise<CheckOutcome> {
  const { build, findings } = job.inputs;
  const reason = whySkipped(job);
  if (reason !== undefined) return skip(job, reason, findings);
  return build ? reviewBuilds(job, build) : reviewPreview(job);
}

await runAction(isPostStep() ? closeAbandonedCheck : visualReviewCheck);
