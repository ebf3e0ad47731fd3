import { setOutput, summary } from '@actions/core';
import { fit } from '@docs-review/core/report/fit';

/** The runner drops a summary of more than 1 MiB whole. */
const SUMMARY_BYTES = 1_000_000;

/** Values other than text are written as JSON. */
export function setOutputs(outputs: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
}

export async function writeSummary(markdown: string): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return;
  const kept = fit(
    markdown.split('\n'),
    SUMMARY_BYTES,
    () => "_The rest was cut to fit GitHub's size limit._",
  );
  await summary.addRaw(kept, true).write();
}
