import { setOutput, summary } from '@actions/core';

/** The runner drops a summary of more than 1 MiB whole. */
const SUMMARY_BYTES = 1_000_000;

/** Values other than text are written as JSON. */
export function setOutputs(outputs: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
}

export async function writeSummary(markdown: string): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return;
  await summary.addRaw(cutToBytes(markdown, SUMMARY_BYTES), true).write();
}

/** Keeps as many whole lines as fit, and says that the rest was cut. */
function cutToBytes(markdown: string, mostBytes: number): string {
  const bytes = Buffer.from(markdown);
  if (bytes.length <= mostBytes) return markdown;
  const notice = "\n\n_The rest was cut to fit GitHub's size limit._";
  const end = bytes.lastIndexOf('\n', mostBytes - notice.length);
  return bytes.toString('utf8', 0, Math.max(end, 0)) + notice;
}
