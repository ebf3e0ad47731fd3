import { decodeText } from '@docs-review/core/input/encoding';
import { InputError } from '@docs-review/core/input/input-error';
import { LIMITS } from '@docs-review/core/input/limits';
import type { BackupFile } from '@docs-review/core/labels/sync/backup';
import { parseBackup, type SavedRun } from '@docs-review/core/labels/sync/backup-format';
import { unzipSync } from 'fflate';
import { fullName, type GitHub } from '../client.ts';
import { hasStatus } from '../errors.ts';
import type { SyncOptions } from './options.ts';

/** Brings in the backup of earlier workflow runs. Reading it also refuses a damaged one before any write. */
export async function earlierRuns(
  github: GitHub,
  backup: BackupFile,
  options: SyncOptions,
): Promise<SavedRun[]> {
  const fetched = options.backupArtifact ? await readBackupArtifact(github, options.backupArtifact) : [];
  if (fetched.length > 0) backup.add(fetched);
  const runs = backup.runs();
  if (runs.length > 0) options.onBackup?.(backup.absolutePath);
  return runs;
}

/** Each workflow run passes on the runs that it found, so the newest artifact has them all. */
async function readBackupArtifact(github: GitHub, name: string): Promise<SavedRun[]> {
  const id = await newestArtifact(github, name);
  if (id === undefined) return [];
  const parameters = { ...github.repository, artifact_id: id, archive_format: 'zip' };
  const { data } = await github.octokit.rest.actions.downloadArtifact(parameters);
  const file = `artifact ${name} (${id})`;
  return parseBackup(onlyFileIn(data as ArrayBuffer, file), file, fullName(github.repository)).runs;
}

async function newestArtifact({ octokit, repository }: GitHub, name: string): Promise<number | undefined> {
  const artifacts = await octokit
    .paginate(octokit.rest.actions.listArtifactsForRepo, { ...repository, name, per_page: 100 })
    .catch((error: unknown) => {
      // A GitHub without artifacts has no earlier backup to lose.
      if (hasStatus(error, 404)) return [];
      throw error;
    });
  return (
    artifacts
      .filter((artifact) => artifact.name === name && !artifact.expired)
      // A fork's pull request can upload an artifact of any name.
      .filter(({ workflow_run: run }) => run && run.head_repository_id === run.repository_id)
      .sort((a, b) => (b.created_at ?? '').localeCompare(a.created_at ?? '') || b.id - a.id)[0]?.id
  );
}

function onlyFileIn(zip: ArrayBuffer, file: string): string {
  const refusal = new InputError('does not hold one label backup. Delete it, or use another name.', { file });
  let files: Uint8Array[];
  try {
    const filter = ({ originalSize }: { originalSize: number }): boolean => originalSize <= LIMITS.fileBytes;
    files = Object.values(unzipSync(new Uint8Array(zip), { filter }));
  } catch {
    throw refusal;
  }
  const [only, ...others] = files;
  if (!only || others.length > 0) throw refusal;
  return decodeText(Buffer.from(only));
}
