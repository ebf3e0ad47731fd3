import { commentText } from '@docs-review/core/report/comment';
import { planSuggestions } from '@docs-review/core/review/fixes/suggestions';
import { count } from '@docs-review/core/text/plain';
import { listFiles } from '@docs-review/github/pull-request';
import { repositoryUrl, runUrl } from '@docs-review/github/runner/context';
import { log } from '@docs-review/github/runner/log';
import { rootFolder, workspacePath } from '@docs-review/github/runner/workspace';
import { keepComment } from '@docs-review/github/sticky-comment';
import { postSuggestions } from '@docs-review/github/suggestions';
import { orWarn } from './check.ts';
import type { Job } from './job.ts';
import type { CheckOutcome } from './outcome.ts';

/** Writes on the pull request what `comment` and `suggest` ask for. */
export async function joinConversation(outcome: CheckOutcome, job: Job): Promise<void> {
  const { inputs } = job;
  if (inputs.comment && !outcome.isEarlier)
    await orWarn(comment(outcome, job), 'The comment was not written');
  if (inputs.suggest && outcome.findings.some(({ fix }) => fix))
    await orWarn(suggest(outcome, job), 'No suggestion was posted');
}

function comment(
  { id, output, review, findings }: CheckOutcome,
  { inputs: { root }, github, pull }: Job,
): Promise<void> {
  // Each root of a repository is a site with a review of its own.
  const site = encodeURIComponent(rootFolder(root)).replaceAll('-', '%2D');
  return keepComment(github, {
    number: pull.number,
    marker: `<!-- docs-review visual-review /${site} -->`,
    body: commentText(review, {
      verdict: output.title,
      commit: pull.head.sha,
      checkUrl: id === undefined ? undefined : `${repositoryUrl()}/runs/${id}`,
      runUrl: review && runUrl(),
    }),
    isNews: review !== undefined || findings.length > 0,
  });
}

async function suggest({ findings }: CheckOutcome, { inputs: { root }, github, pull }: Job): Promise<void> {
  const planned = planSuggestions(findings, await listFiles(github, pull.number), (file) =>
    workspacePath(root, file),
  );
  log.info(`Posted ${count(await postSuggestions(github, pull, planned), 'new suggestion')}.`);
}
