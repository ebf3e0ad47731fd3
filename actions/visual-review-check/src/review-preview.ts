import type { Change } from '@docs-review/core/change/change';
import { openSite } from '@docs-review/core/hugo/site';
import { whyNothingToReview } from '@docs-review/core/impact/describe';
import { mapChange } from '@docs-review/core/review/map-change';
import type { PullRequest } from '@docs-review/github/pull-request';
import { readChange } from '@docs-review/github/runner/change';
import { eventCommit, eventName, eventPayload } from '@docs-review/github/runner/context';
import { log } from '@docs-review/github/runner/log';
import { runReview } from '@docs-review/preview/review';
import type { ServedSite } from '@docs-review/preview/source/served-site';
import type { Waiting } from '@docs-review/preview/wait/wait';
import { orWarn } from './check.ts';
import { movedPages } from './head-and-merge.ts';
import { withGivenFindings } from './inputs.ts';
import type { Job } from './job.ts';
import type { CheckOutcome } from './outcome.ts';
import { openBaseline, openPreviewFolder, previewLocator } from './preview-location.ts';
import { publishReview } from './publish.ts';
import { skip } from './skip.ts';

/** Reviews the affected pages on a preview that something else has built. */
export async function reviewPreview(job: Job): Promise<CheckOutcome> {
  const { inputs, github, pull, checkout } = job;
  const { root, timeout, interval } = inputs;
  const site = openSite(root, inputs.siteOptions);
  const setting = { ...job, site };

  const read = inputs.listing ? undefined : await readChange(github, pull, root);
  const mapped = read && (await mapChange(site, read.change, inputs.maxPages));
  const listing = {
    pages: [],
    ...(mapped ?? inputs.listing),
    findings: withGivenFindings(mapped?.findings ?? [], inputs),
  };
  const notes = read?.cut === undefined ? [] : [read.cut];
  const baseline = openBaseline(setting);
  // Two built folders are compared whole, which finds the pages that the source does not point to.
  const folder =
    listing.pages.length === 0 && baseline?.isOnline === false ? openPreviewFolder(setting) : undefined;
  if (mapped?.pages.length === 0 && !folder)
    return skip(job, [whyNothingToReview(mapped), ...notes].join(' '), listing.findings);

  const merge = checkout.asMerge(checkout.commit, pull.head.sha);
  const preview: ServedSite | Waiting = folder ?? {
    commits: commitsOf(pull, merge?.commit),
    timeout,
    interval,
    locate: previewLocator(setting),
    inOtherCommit: () => movedPages(job, site, listing.pages),
    onWait: (reason) => log.info(`Waiting: ${reason}.`),
  };
  return publishReview(job, { root, merge }, async (shared) => {
    const change = read?.change ?? (await changeIfNeeded(job));
    const review = await runReview({ ...shared, site, change, listing, preview, baseline });
    return { ...review, notes: [...notes, ...review.notes] };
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
