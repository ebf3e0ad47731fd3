import { CHECK_NAME, outcomeId } from '@docs-review/core/metrics/check-outcome';
import { checkOutput } from '@docs-review/core/report/check-output';
import { skippedReview } from '@docs-review/core/report/review';
import { writeFindings } from '@docs-review/core/report/write-report';
import { fails, type Finding } from '@docs-review/core/rules/engine/finding';
import { findRealResult } from '@docs-review/github/check-run';
import { annotationsFor } from '@docs-review/github/check-run-annotations';
import { whyNotReviewed } from '@docs-review/github/pull-request';
import { eventName } from '@docs-review/github/runner/context';
import { scratchFolder } from '@docs-review/github/runner/workspace';
import { orWarn, withCheckRun } from './check.ts';
import { findingsOnHead, headPlaces, sourceLinker } from './head-and-merge.ts';
import type { Job } from './job.ts';
import type { CheckOutcome } from './outcome.ts';
import { namesPreview } from './preview-location.ts';

const NO_PAGES = 'There are no pages to review: this pull request affects no published page.';
const NO_SECRET =
  'The preview is protected, and "preview-header" has no value: a pull request from a fork or from Dependabot gets no secrets. The "build" input reviews it without the preview.';
const NO_FORK_PREVIEW =
  'The pull request is from a fork. To review forks, give the "build" input in a workflow that runs on pull_request.';

/** Why no page is opened, where that is known before any is looked for. */
export function whySkipped({ inputs, pull }: Job): string | undefined {
  const { skipReason, listing, build, lacksSecret } = inputs;
  // Whoever lists the pages has decided which pull requests get a review, and so has whoever starts a run by hand.
  const decides = listing === undefined && eventName() !== 'workflow_dispatch';
  const reason = skipReason ?? (decides ? whyNotReviewed(pull) : undefined);
  if (reason !== undefined || build !== undefined) return reason;
  if (listing?.pages.length === 0) return NO_PAGES;
  if (lacksSecret) return NO_SECRET;
  // A fork cannot publish to GitHub Pages, and other events do not check its files out.
  const hasForkPreview = eventName() === 'pull_request' && namesPreview(inputs);
  return decides && pull.fork && !hasForkPreview ? NO_FORK_PREVIEW : undefined;
}

/** Ends a run that opens no page. `known` is what was found without opening any. */
export async function skip(job: Job, reason: string, known: readonly Finding[]): Promise<CheckOutcome> {
  const { github, checkout } = job;
  const { root, failOn } = job.inputs;
  const { sha } = job.pull.head;
  const sources = { root, merge: checkout.asMerge(checkout.commit, sha) };
  const places = headPlaces(job, sources);
  const findings = findingsOnHead(known, places);
  const findingsFile = writeFindings(scratchFolder(), findings);
  const outputFor = (lead: string): CheckOutcome['output'] =>
    checkOutput(skippedReview(lead, findings), { sourceLink: sourceLinker(job, sources, places) });
  const conclusion = fails(findings, failOn) ? 'failure' : 'skipped';

  // The newest check run of a name is the one that shows, so a skipped one must not follow a real result.
  const standing =
    conclusion === 'skipped' &&
    (await orWarn(findRealResult(github, { name: CHECK_NAME, sha }), 'Earlier results could not be read'));
  if (standing) {
    const output = outputFor(`${reason} The commit's earlier result stands.`);
    return { ...standing, output, findings, findingsFile, isEarlier: true };
  }

  const { id, result } = await withCheckRun(github, sha, () =>
    Promise.resolve({
      conclusion,
      externalId: outcomeId({ findings, pages: [] }),
      output: outputFor(reason),
      annotations: annotationsFor(root, findings),
    }),
  );
  return { ...result, id, findings, findingsFile };
}
