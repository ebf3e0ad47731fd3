import { DEFAULT_DAYS } from '@docs-review/core/metrics/metrics';
import { metricsLines, metricsMarkdown } from '@docs-review/core/metrics/summary';
import { readMetrics } from '@docs-review/github/merged-pulls';
import { actionGitHub } from '@docs-review/github/runner/context';
import { input } from '@docs-review/github/runner/inputs';
import { log } from '@docs-review/github/runner/log';
import { setOutputs, writeSummary } from '@docs-review/github/runner/outputs';

export async function reviewMetrics(): Promise<void> {
  const metrics = await readMetrics(actionGitHub(), input.days('days', DEFAULT_DAYS));
  for (const line of metricsLines(metrics)) log.info(line);
  setOutputs({ metrics });
  await writeSummary(metricsMarkdown(metrics));
}
