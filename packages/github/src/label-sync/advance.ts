import { InputError } from '@docs-review/core/input/input-error';
import { BackupFile, savedRun } from '@docs-review/core/labels/sync/backup';
import type { Plan } from '@docs-review/core/labels/sync/change';
import { matchLabels, type Matching } from '@docs-review/core/labels/sync/match';
import { labelsToRead, planLabels, type ForwardMode } from '@docs-review/core/labels/sync/plan';
import { findReferences } from '@docs-review/core/labels/sync/references';
import { itemsToCheck, reportOf, type Report } from '@docs-review/core/labels/sync/report';
import { Snapshot } from '@docs-review/core/labels/sync/snapshot';
import type { Progress } from '@docs-review/core/labels/sync/writes';
import { readTaxonomy, type SiteTaxonomy } from '@docs-review/core/labels/taxonomy/taxonomy';
import { openSite } from '@docs-review/core/hugo/site';
import { fullName, type GitHub } from '../client.ts';
import { applyPlan } from './apply.ts';
import { earlierRuns } from './earlier-runs.ts';
import { readLabels } from './labels.ts';
import type { SyncOptions } from './options.ts';
import { surveyItems } from './survey.ts';

interface Planned {
  plan: Plan;
  matching: Matching;
  snapshot: Snapshot;
  /** Why discussions are missing from the snapshot, if they are. */
  gap?: string;
}

/** The modes that bring the repository nearer to the files. */
export async function advance(github: GitHub, mode: ForwardMode, options: SyncOptions): Promise<Report> {
  const { root, confirm } = options;
  const repository = fullName(github.repository);
  const taxonomy = readTaxonomy(openSite(root), options.labelsFile);
  const references = findReferences(root, taxonomy);
  const backup = new BackupFile(root, repository, options.backupFile);
  const writes = mode !== 'plan' && !options.dryRun;
  if (writes && mode === 'delete' && typeof confirm !== 'function') requireName(confirm, github);
  if (writes) await earlierRuns(github, backup, options);

  const { plan, matching, snapshot, gap } = await readAndPlan(github, mode, taxonomy, options);
  const report = (progress?: Progress): Report => ({
    ...reportOf(mode, repository, plan, progress),
    references,
    toCheck: mode === 'plan' || mode === 'migrate' ? itemsToCheck(matching, snapshot) : [],
    unmentioned: mode === 'plan' || mode === 'delete' ? matching.unmentioned.map(({ name }) => name) : [],
    notes: gap ? [...taxonomy.warnings, gap] : taxonomy.warnings,
  });
  if (!writes) return report();

  let saved: Report['backup'];
  if (plan.stages.flat().length > 0) {
    if (mode === 'delete' && typeof confirm === 'function') requireName(await confirm(report()), github);
    const run = savedRun(mode, new Date(), matching, snapshot);
    backup.add([run]);
    options.onBackup?.(backup.absolutePath);
    saved = { file: backup.name, time: run.time };
  }
  const progress = await applyPlan(github, plan, options);
  if (mode === 'migrate' && gap) progress.stopped ??= 'The discussions are left.';
  return { ...report(progress), backup: saved };
}

/** The labels come first, since they tell which items are worth reading. */
async function readAndPlan(
  github: GitHub,
  mode: ForwardMode,
  taxonomy: SiteTaxonomy,
  options: SyncOptions,
): Promise<Planned> {
  const rules = {
    rename: mode === 'plan' || mode === 'sync',
    prune: options.prune && (mode === 'plan' || mode === 'delete'),
  };
  if (rules.prune && taxonomy.file === undefined) {
    throw new InputError('With no labels file, prune would leave only the product labels. Create one first.');
  }
  const bare = new Snapshot(await readLabels(github));
  const wanted = labelsToRead(mode, matchLabels(taxonomy, bare, rules), bare);
  const { items, gap } = await surveyItems(github, options, wanted);
  const snapshot = new Snapshot(bare.labels, items);
  const matching = matchLabels(taxonomy, snapshot, rules);
  return { plan: planLabels(mode, matching, snapshot), matching, snapshot, gap };
}

function requireName(answer: string | undefined, { repository }: GitHub): void {
  const names = [fullName(repository), repository.repo].map((name) => name.toLowerCase());
  if (names.includes(answer?.trim().toLowerCase() ?? '')) return;
  const problem = answer ? `"${answer}" is not this repository's name` : 'Deleting labels needs confirmation';
  throw new InputError(`${problem}, so nothing was deleted. Set confirm to ${fullName(repository)}.`);
}
