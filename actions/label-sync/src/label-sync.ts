import { MODES } from '@docs-review/core/labels/sync/change';
import { parseSince } from '@docs-review/core/labels/sync/runs-to-undo';
import { reportLines, reportMarkdown, verdict } from '@docs-review/core/labels/sync/wording';
import type { SyncOptions } from '@docs-review/github/label-sync/options';
import { syncLabels } from '@docs-review/github/label-sync/sync-labels';
import { actionGitHub } from '@docs-review/github/runner/context';
import { input } from '@docs-review/github/runner/inputs';
import { log } from '@docs-review/github/runner/log';
import { setOutputs, writeSummary } from '@docs-review/github/runner/outputs';

export async function labelSync(): Promise<void> {
  const report = await syncLabels(actionGitHub(), readOptions());

  // The items to check can run to thousands, and an output holds 1 MB. The summary and the log list them.
  setOutputs({ plan: { ...report, toCheck: undefined } });
  await writeSummary(reportMarkdown(report));
  for (const line of reportLines(report)) log.info(line);
  if (!report.complete) log.error(verdict(report));
}

function readOptions(): SyncOptions {
  const since = input.text('since');
  return {
    mode: input.choice('mode', MODES, 'plan'),
    root: input.root(),
    labelsFile: input.text('labels-file'),
    backupFile: input.text('backup-file'),
    backupArtifact: input.text('backup-artifact'),
    confirm: input.text('confirm'),
    prune: input.boolean('prune', false),
    since: since === undefined ? undefined : parseSince('Input "since"', since),
    dryRun: input.boolean('dry-run', false),
    skipDiscussions: input.boolean('skip-discussions', false),
    pause: input.text('pause') === undefined ? undefined : input.seconds('pause', 0),
    onProgress: log.info,
    onBackup: (file) => setOutputs({ 'backup-file': file }),
  };
}
