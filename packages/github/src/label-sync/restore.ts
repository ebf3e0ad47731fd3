import { InputError } from '@docs-review/core/input/input-error';
import { BackupFile } from '@docs-review/core/labels/sync/backup';
import { planRestore } from '@docs-review/core/labels/sync/plan-restore';
import { reportOf, type Report } from '@docs-review/core/labels/sync/report';
import { describeUndoing, runsToUndo } from '@docs-review/core/labels/sync/runs-to-undo';
import { Snapshot } from '@docs-review/core/labels/sync/snapshot';
import { fullName, type GitHub } from '../client.ts';
import { applyPlan } from './apply.ts';
import { earlierRuns } from './earlier-runs.ts';
import { readLabels } from './labels.ts';
import type { SyncOptions } from './options.ts';
import { surveyItems } from './survey.ts';

/** It reads the backup and not the data files, so that it works whatever has become of them. */
export async function restore(github: GitHub, options: SyncOptions): Promise<Report> {
  const repository = fullName(github.repository);
  const backup = BackupFile.toRestore(options.root, repository, options.backupFile);
  const saved = await earlierRuns(github, backup, options);
  if (saved.length === 0) {
    const problem = 'there is no such backup. Name the one to restore with backup-file.';
    throw new InputError(problem, { file: backup.name });
  }

  const runs = runsToUndo(saved, options.since);
  const labels = await readLabels(github);
  const items = runs.length > 0 ? (await surveyItems(github, options)).items : [];
  const plan = planRestore(runs, new Snapshot(labels, items));
  plan.notes.unshift(describeUndoing(runs, saved));
  if (options.dryRun) return reportOf('restore', repository, plan);

  const report = reportOf('restore', repository, plan, await applyPlan(github, plan, options));
  if (report.complete && runs.length > 0) backup.add(runs.map((run) => ({ ...run, undone: true })));
  return report;
}
