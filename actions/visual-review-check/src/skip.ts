import { CHECK_NAME, outcomeId } from '@docs-review/core/metrics/check-outcome';
import { fails } from '@docs-review/core/rules/engine/finding';
import { skippedOutput } from '@docs-review/core/report/check-output';
import { writeFindings } from '@docs-review/core/report/write-report';
import { findRealResult } from '@docs-review/github/check-run';
import { annotationsFor } from '@docs-review/github/check-run-annotations';
import type { GitHub } from '@docs-review/github/client';
import { scratchFolder } from '@docs-review/github/runner/workspace';
import { orWarn, withCheckRun } from './check.ts';
import type { Inputs } from './inputs.ts';
import { sourceLinker } from './links.ts';
import type { CheckOutcome } from './outcome.ts';

const NO_PAGES = 'There are no pages to review: this pull request affects no published page.';

/** The newest check run of a name is the one that shows, so a skipped one must not follow a real result. */
export async function skip(inputs: Inputs, github: GitHub, sha: string): Promise<CheckOutcome> {
  const { root, findings, failOn, skipReason: reason = NO_PAGES } = inputs;
  const findingsFile = writeFindings(scratchFolder(), findings);

  const standing = await orWarn(
    findRealResult(github, { name: CHECK_NAME, sha }),
    'Earlier results could not be read',
  );
  if (standing) {
    const output = skippedOutput(`${reason} The commit's earlier result stands.`, []);
    return { id: standing.id, conclusion: standing.conclusion, output, findings: [], findingsFile };
  }

  const { id, result } = await withCheckRun(github, sha, () =>
    Promise.resolve({
      conclusion: fails(findings, failOn) ? 'failure' : 'skipped',
      externalId: outcomeId({ findings, pages: [] }),
      output: skippedOutput(reason, findings, sourceLinker(root, sha)),
      annotations: annotationsFor(root, findings),
    }),
  );
  return { ...result, id, findings, findingsFile };
}
