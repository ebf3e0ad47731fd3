import type { Change } from '@docs-review/core/change/change';
import { openSite } from '@docs-review/core/hugo/site';
import { whyNothingToReview } from '@docs-review/core/impact/describe';
import { mapChange } from '@docs-review/core/review/map-change';
import { mergeFindings } from '@docs-review/core/rules/engine/fingerprint';
import type { PullRequest } from '@docs-review/github/pull-request';
import { readChange } from '@docs-review/github/runner/change';
import { eventCommit, eventName, eventPayload } from '@docs-review/github/runner/context';
import { log } from '@docs-review/github/runner/log';
import { runReview } from '@docs-review/preview/review';
import { orWarn } from './check.ts';
import { movedPages } from './head-and-merge.ts';
import type { Job } from './job.ts';
import type { CheckOutcome } from './outcome.ts';
import { openBaseline, previewLocator } from './preview-location.ts';
import { publishReview } from './publish.ts';
import { skip } from './skip.ts';

/** Reviews the affected pages on a preview that something else has built. */
export async function reviewPreview(job: Job): Promise<CheckOutcome> {
  const { inputs, github, pull, checkout } = job;
  const { root, timeout, interval } = inputs;
  const site = openSite(root);

  const read = inputs.listing ? undefined : await readChange(github, pull, root);
  const mapped = read && (await mapChange(site, read.change, inputs.maxPages));
  const { pages = [], total } = mapped ?? inputs.listing ?? {};
  const findings = mapped ? mergeFindings([...inputs.findings, ...mapped.findings]) : inputs.findings;
  const notes = read?.cut === undefined ? [] : [read.cut];
  if (mapped && pages.length === 0)
    return skip(job, [whyNothingToReview(mapped), ...notes].join(' '), findings);

  const locate = previewLocator({ ...job, site });
  const baseline = openBaseline({ ...job, site });
  const merge = checkout.asMerge(checkout.commit, pull.head.sha);
  return publishReview(job, { root, merge }, async (shared) => {
    const review = await runReview({
      ...shared,
      site,
      change: read?.change ?? (await changeIfNeeded(job)),
      listing: { pages, total, findings },
      preview: {
        commits: commitsOf(pull, merge?.commit),
        timeout,
        interval,
        locate,
        inOtherCommit: () => movedPages(job, site, pages),
        onWait: (reason) => log.info(`Waiting: ${reason}.`),
      },
      baseline,
    });
    const { removed, unpublished } = mapped ?? review;
    return { ...review, removed, unpublished, notes: [...notes, ...review.notes] };
  });
}

/** A `pull_request` workflow builds the merge commit unless told otherwise, and may mark its preview with that. */
function commitsOf({ head }: PullRequest, checkedOut: string | undefined): string[] {
  const isCurrent = eventName() === 'pull_request' && eventPayload().pull_request?.head?.sha === head.sha;
  return [head.sha, isCurrent ? eventCommit() : undefined, checkedOut].filter(
    (commit) => commit !== undefined,
  );
}

/** With the pages given, the change only decides on screenshots and places what differs from a baseline. */
async function changeIfNeeded({ inputs, github, pull }: Job): Promise<Change | undefined> {
  if (inputs.screenshots !== 'auto' && inputs.baselineUrl === undefined) return undefined;
  const consequence =
    inputs.screenshots === 'auto' ? 'No screenshots are taken' : 'Changes get no source line';
  return (await orWarn(readChange(github, pull, inputs.root), consequence))?.change;
}
