import { copyFileSync } from 'node:fs';
import { outcomeId } from '@docs-review/core/metrics/check-outcome';
import { checkOutput } from '@docs-review/core/report/check-output';
import { readChecklist } from '@docs-review/core/report/checklist';
import type { Review } from '@docs-review/core/report/review';
import { writeFindings, writeReport } from '@docs-review/core/report/write-report';
import { fails, type FailOn } from '@docs-review/core/rules/engine/finding';
import { count } from '@docs-review/core/text/plain';
import type { Conclusion } from '@docs-review/github/check-run';
import { annotationsFor, cutNotes } from '@docs-review/github/check-run-annotations';
import { runUrl } from '@docs-review/github/runner/context';
import { log } from '@docs-review/github/runner/log';
import { scratchFolder } from '@docs-review/github/runner/workspace';
import type { ReviewRequest } from '@docs-review/preview/review';
import { withCheckRun } from './check.ts';
import { headPlaces, reviewOnHead, sourceLinker, type Sources } from './head-and-merge.ts';
import type { Job } from './job.ts';
import type { CheckOutcome } from './outcome.ts';

export type SharedRequest = Pick<ReviewRequest, 'screenshots' | 'maxPages' | 'report' | 'onProgress'>;

/** Runs a review under a check run, and writes its result there and in the report's files. */
export async function publishReview(
  job: Job,
  sources: Sources,
  run: (shared: SharedRequest) => Promise<Review>,
): Promise<CheckOutcome> {
  const { root, screenshots, maxPages, failOn } = job.inputs;
  const places = headPlaces(job, sources);
  const sourceLink = sourceLinker(job, sources, places);
  const context = { checklist: readChecklist(sources.root), sourceLink, runUrl: runUrl() };
  const report = scratchFolder();

  const { id, result } = await withCheckRun(job.github, job.pull.head.sha, async () => {
    const review = reviewOnHead(await run({ screenshots, maxPages, report, onProgress }), places);
    const { findings, notes } = review;
    for (const note of notes) log.info(note);
    return {
      conclusion: conclusionOf(review, failOn),
      externalId: outcomeId(review),
      output: checkOutput({ ...review, notes: [...notes, ...cutNotes(findings)] }, context),
      annotations: annotationsFor(root, findings),
      findings,
      review,
      reportFile: namedForUpload(writeReport(report, review, sourceLink)),
    };
  });
  return { ...result, id, findingsFile: writeFindings(report, result.findings), reportDir: report.directory };
}

/** An unzipped artifact takes its file's name, and "index.html" would say nothing in the run's list. */
function namedForUpload(file: string): string {
  const copy = scratchFolder().resolve('visual-review.html');
  copyFileSync(file, copy);
  return copy;
}

function onProgress(stage: string, done: number, total: number): void {
  const step = Math.max(10, Math.ceil(total / 10));
  if (done % step === 0 || done === total) log.info(`${stage} ${done} of ${count(total, 'page')}.`);
}

function conclusionOf({ findings, unavailable }: Review, failOn: FailOn): Conclusion {
  if (fails(findings, failOn)) return 'failure';
  return failOn === 'never' || unavailable !== undefined ? 'neutral' : 'success';
}
