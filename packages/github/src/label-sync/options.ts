import type { Root } from '@docs-review/core/input/root';
import type { Mode } from '@docs-review/core/labels/sync/change';
import type { Report } from '@docs-review/core/labels/sync/report';
import type { Pace } from './apply.ts';

export interface SyncOptions extends Pace {
  mode: Mode;
  root: Root;
  labelsFile?: string;
  backupFile?: string;
  /** The name of the artifact in which earlier workflow runs left the backup. */
  backupArtifact?: string;
  prune: boolean;
  since?: Date;
  dryRun: boolean;
  skipDiscussions: boolean;
  /** The repository's name, which a delete needs, or a way to show the plan and ask for it. */
  confirm?: string | ((plan: Report) => Promise<string>);
  /** Told the backup's absolute path as soon as there is one, since the run may be cancelled. */
  onBackup?(file: string): void;
}
