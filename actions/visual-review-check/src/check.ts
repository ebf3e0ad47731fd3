import { randomUUID } from 'node:crypto';
import { InputError, messageOf } from '@docs-review/core/input/input-error';
import { CHECK_NAME, NOT_RUN_ID } from '@docs-review/core/metrics/check-outcome';
import { markdownLink, markdownText } from '@docs-review/core/text/markdown';
import {
  closeCheckRun,
  completeCheckRun,
  startCheckRun,
  type CheckResult,
  type CheckRun,
} from '@docs-review/github/check-run';
import type { GitHub } from '@docs-review/github/client';
import { hasStatus } from '@docs-review/github/errors';
import { actionGitHub, runUrl } from '@docs-review/github/runner/context';
import { log } from '@docs-review/github/runner/log';
import { recall, remember } from '@docs-review/github/runner/state';

/** What the `post` step is to close, and how. */
interface Unfinished {
  run: CheckRun;
  result: CheckResult;
}

const RUN_URL = runUrl();
const THIS_RUN = RUN_URL === undefined ? 'the workflow run' : markdownLink('the workflow run', RUN_URL);
const STARTED = {
  title: 'Waiting for the pages',
  summary: `The pages are reviewed once they are built. Follow it in ${THIS_RUN}.`,
};
/** GitHub may file the check under another workflow, so the advice links to the run. */
const CANCELLED: CheckResult = {
  conclusion: 'cancelled',
  output: {
    title: 'Stopped before it finished',
    summary: `The job was cancelled or ended early. Unless a newer run has taken its place, re-run ${THIS_RUN}.`,
  },
};

/**
 * Shows the check run in progress while `work` runs, and completes it however that ends.
 * `id` is absent when GitHub would not take the result, which is a warning.
 */
export async function withCheckRun<Result extends CheckResult>(
  github: GitHub,
  sha: string,
  work: () => Promise<Result>,
): Promise<{ result: Result; id?: number }> {
  const run: CheckRun = { name: CHECK_NAME, sha, key: randomUUID() };
  leaveForPost({ run, result: CANCELLED });
  const starting = orWarn(startCheckRun(github, run, STARTED), 'No check run was created');
  onCancel(async () => {
    await starting;
    await closeCheckRun(github, run, CANCELLED);
  });
  const id = (run.id = await starting);
  leaveForPost({ run, result: CANCELLED });

  async function complete(result: CheckResult): Promise<number | undefined> {
    const { conclusion, externalId } = result;
    // A create that seemed to fail may yet have taken effect, so `post` still looks for it.
    leaveForPost({ run, result: { conclusion, externalId, output: briefly(result) } });
    if (id === undefined) return undefined;
    const completing = completeCheckRun(github, id, result).then(() => {
      leaveForPost(null);
      return id;
    });
    return orWarn(completing, 'The check run could not be completed');
  }

  const result = await work().catch(async (error: unknown) => {
    await complete({
      conclusion: 'neutral',
      externalId: NOT_RUN_ID,
      output: {
        title: 'Could not finish',
        summary: `${markdownText(messageOf(error).slice(0, 2000))}\n\nOnce that is put right, re-run ${THIS_RUN}.`,
      },
    });
    throw error;
  });
  return { result, id: await complete(result) };
}

/** The `post` step. A run that is left in progress would show as running for 14 days. */
export async function closeAbandonedCheck(): Promise<void> {
  const unfinished = recall('unfinished') as Unfinished | null;
  if (!unfinished) return;
  const closing = closeCheckRun(actionGitHub(), unfinished.run, unfinished.result).catch((error: unknown) => {
    // The main step has warned of a token that cannot write checks.
    if (!hasStatus(error, 403, 404)) throw error;
  });
  await orWarn(closing, 'The check run could not be closed');
}

/** The check is advisory, so trouble with GitHub does not fail the job. */
export function orWarn<Value>(call: Promise<Value>, consequence: string): Promise<Value | undefined> {
  return call.catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    log.warning(`${consequence}. ${error.message}`);
    return undefined;
  });
}

function leaveForPost(unfinished: Unfinished | null): void {
  remember('unfinished', unfinished);
}

/** State reaches `post` in an environment variable, which is too small for a whole summary. */
function briefly({ output }: CheckResult): CheckResult['output'] {
  return { title: output.title, summary: "The details could not be sent. They are in the job's summary." };
}

/** The runner sends SIGINT, then SIGTERM, and kills after ten seconds. */
function onCancel(close: () => Promise<void>): void {
  let closing: Promise<unknown> | undefined;
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.on(signal, () => {
      closing ??= close()
        .catch(() => {})
        .then(() => process.exit(1));
    });
  }
}
