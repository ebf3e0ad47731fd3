import { CHECK_NAME } from '@docs-review/core/metrics/check-outcome';
import type { Review } from '@docs-review/core/report/review';
import { fails, type Finding } from '@docs-review/core/rules/engine/finding';
import type { CheckResult } from '@docs-review/github/check-run';
import { annotate, log } from '@docs-review/github/runner/log';
import { setOutputs, writeSummary } from '@docs-review/github/runner/outputs';
import type { Inputs } from './inputs.ts';

export interface CheckOutcome extends CheckResult {
  /** Absent when no check run holds the result. */
  id?: number;
  /** It is the commit's earlier result, which this run left standing. */
  isEarlier?: boolean;
  /** Absent when no page was to be opened. */
  review?: Review;
  findings: Finding[];
  findingsFile: string;
  reportDir?: string;
  reportFile?: string;
}

export async function tellRunner(outcome: CheckOutcome, { root, failOn }: Inputs): Promise<void> {
  const { id, conclusion, output, findings, review } = outcome;
  setOutputs({
    conclusion,
    'check-run-id': id,
    'findings-file': outcome.findingsFile,
    'report-dir': outcome.reportDir,
    'report-file': outcome.reportFile,
    'changed-pages': review?.comparison?.pages.length,
  });
  await writeSummary([`## ${CHECK_NAME}`, output.summary, output.text ?? ''].join('\n\n'));
  // The runner's own annotations need no permission, so a fork's pull request gets those.
  if (id === undefined) annotate(root, findings);
  if (fails(findings, failOn)) log.error(`${output.title}, and "fail-on" is ${failOn}.`);
  else log.info(`${CHECK_NAME}: ${output.title}`);
}
