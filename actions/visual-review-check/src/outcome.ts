import { CHECK_NAME } from '@docs-review/core/metrics/check-outcome';
import { fails, type Finding } from '@docs-review/core/rules/engine/finding';
import type { CheckResult } from '@docs-review/github/check-run';
import { annotate, log } from '@docs-review/github/runner/log';
import { setOutputs, writeSummary } from '@docs-review/github/runner/outputs';
import type { Inputs } from './inputs.ts';

export interface CheckOutcome extends CheckResult {
  /** Absent when no check run holds the result. */
  id?: number;
  findings: Finding[];
  findingsFile: string;
  reportDir?: string;
}

export async function tellRunner(outcome: CheckOutcome, { root, failOn }: Inputs): Promise<void> {
  const { id, conclusion, output, findings, findingsFile, reportDir } = outcome;
  setOutputs({ conclusion, 'check-run-id': id, 'findings-file': findingsFile, 'report-dir': reportDir });
  await writeSummary([`## ${CHECK_NAME}`, output.summary, output.text ?? ''].join('\n\n'));
  // The runner's own annotations need no permission, so a fork's pull request gets those.
  if (id === undefined) annotate(root, findings);
  if (fails(findings, failOn)) log.error(`${output.title}, and "fail-on" is ${failOn}.`);
  else log.info(`${CHECK_NAME}: ${output.title}`);
}
