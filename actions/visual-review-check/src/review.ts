import { pullRequestChange } from '@docs-review/core/change/pull-request';
import { outcomeId } from '@docs-review/core/metrics/check-outcome';
import { fails, type FailOn } from '@docs-review/core/rules/engine/finding';
import type { Change } from '@docs-review/core/change/change';
import { checkOutput } from '@docs-review/core/report/check-output';
import { readChecklist } from '@docs-review/core/report/checklist';
import type { Review } from '@docs-review/core/report/review';
import { writeFindings, writeReport } from '@docs-review/core/report/write-report';
import { openSite } from '@docs-review/core/hugo/site';
import { count } from '@docs-review/core/text/plain';
import type { Conclusion } from '@docs-review/github/check-run';
import { annotationsFor, cutNotes } from '@docs-review/github/check-run-annotations';
import type { GitHub } from '@docs-review/github/client';
import { readFiles, type PullRequest } from '@docs-review/github/pull-request';
import { eventPayload } from '@docs-review/github/runner/context';
import { log } from '@docs-review/github/runner/log';
import { rootFolder, scratchFolder } from '@docs-review/github/runner/workspace';
import { runReview } from '@docs-review/preview/review';
import { orWarn, withCheckRun } from './check.ts';
import type { Inputs } from './inputs.ts';
import { runUrl, sourceLinker } from './links.ts';
import type { CheckOutcome } from './outcome.ts';
import { openBaseline, previewLocator, type Setting } from './preview-location.ts';

export async function review(inputs: Inputs, github: GitHub, pull: PullRequest): Promise<CheckOutcome> {
  const { root, pages, total, findings, timeout, interval, failOn } = inputs;
  const site = openSite(root);
  const setting = { inputs, github, pull, site };
  const locate = previewLocator(setting);
  const baseline = openBaseline(setting);
  const context = {
    checklist: readChecklist(root),
    sourceLink: sourceLinker(root, pull.head.sha),
    runUrl: runUrl(),
  };
  const report = scratchFolder();

  const { id, result } = await withCheckRun(github, pull.head.sha, async () => {
    const found = await runReview({
      site,
      change: await changeOf(setting),
      listing: { pages, total, findings },
      preview: {
        commits: commitsOf(pull),
        timeout,
        interval,
        locate,
        onWait: (reason) => log.info(`Waiting: ${reason}.`),
      },
      baseline,
      screenshots: inputs.screenshots,
      report,
      onProgress,
    });
    writeReport(report, found, context.sourceLink);
    for (const note of found.notes) log.info(note);
    return {
      conclusion: conclusionOf(found, failOn),
      externalId: outcomeId(found),
      output: checkOutput({ ...found, notes: [...found.notes, ...cutNotes(found.findings)] }, context),
      annotations: annotationsFor(root, found.findings),
      findings: found.findings,
    };
  });
  return { ...result, id, findingsFile: writeFindings(report, result.findings), reportDir: report.directory };
}

/** A `pull_request` workflow builds the merge commit unless told otherwise, and may mark its preview with that. */
function commitsOf({ head }: PullRequest): string[] {
  const { GITHUB_EVENT_NAME: event, GITHUB_SHA: merge } = process.env;
  const payload = eventPayload() as { pull_request?: { head?: { sha?: string } } };
  const isCurrent = event === 'pull_request' && payload.pull_request?.head?.sha === head.sha;
  return isCurrent && merge ? [head.sha, merge] : [head.sha];
}

async function changeOf({
  inputs: { screenshots, root },
  github,
  pull,
}: Setting): Promise<Change | undefined> {
  if (screenshots !== 'auto') return undefined;
  const listed = await orWarn(readFiles(github, pull, root), 'No screenshots are taken');
  return listed && pullRequestChange(root, rootFolder(root), listed.files);
}

function onProgress(stage: string, done: number, total: number): void {
  if (done % 10 === 0 || done === total) log.info(`${stage} ${done} of ${count(total, 'page')}.`);
}

function conclusionOf({ findings, unavailable }: Review, failOn: FailOn): Conclusion {
  if (fails(findings, failOn)) return 'failure';
  return failOn === 'never' || unavailable !== undefined ? 'neutral' : 'success';
}
