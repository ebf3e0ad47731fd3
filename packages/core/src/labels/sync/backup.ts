import * as path from 'node:path';
import { InputError } from '../../input/input-error.ts';
import { Root } from '../../input/root.ts';
import { BACKUP_VERSION, formatBackup, parseBackup } from './backup-format.ts';
import type { Backup, SavedLabel, SavedRun } from './backup-format.ts';
import type { Matching } from './match.ts';
import { unsettled } from './plan.ts';
import type { RepositoryLabel, Snapshot } from './snapshot.ts';

/** A backup on disk. Runs are only ever added to it, so the state before the first is never lost. */
export class BackupFile {
  /** As the user knows it. */
  readonly name: string;
  readonly #root: Root;
  readonly #file: string;
  readonly #repository: string;

  constructor(root: Root, repository: string, name?: string) {
    this.name = name ?? `label-backup-${repository.toLowerCase().replace('/', '-')}.json`;
    this.#repository = repository;
    this.#root = root;
    this.#file = root.relative(this.name);
  }

  /** A backup to restore from may have been downloaded to anywhere, so its absolute path may leave the root. */
  static toRestore(root: Root, repository: string, name?: string): BackupFile {
    const isElsewhere = name !== undefined && path.isAbsolute(name);
    return new BackupFile(isElsewhere ? new Root(path.dirname(name)) : root, repository, name);
  }

  get absolutePath(): string {
    return this.#root.resolve(this.#file);
  }

  /** Oldest first, and none when there is no file. */
  runs(): SavedRun[] {
    if (this.#root.isFolder(this.#file)) {
      throw new InputError('is a folder. Name the backup file itself.', { file: this.name });
    }
    const text = this.#root.readText(this.#file);
    return text === undefined ? [] : parseBackup(text, this.name, this.#repository).runs;
  }

  /** Adds runs. One that is there already, by its time, can only become undone. */
  add(added: readonly SavedRun[]): void {
    const byTime = new Map(this.runs().map((run) => [run.time, run]));
    for (const run of added) {
      const known = byTime.get(run.time) ?? run;
      byTime.set(run.time, { ...known, undone: known.undone || run.undone });
    }
    const runs = [...byTime.values()].sort((a, b) => Date.parse(a.time) - Date.parse(b.time));
    const backup: Backup = { version: BACKUP_VERSION, repository: this.#repository, runs };
    this.#root.write(this.#file, formatBackup(backup));
  }
}

/**
 * The record of a run that is about to start. It covers the work of every mode, so that the backup of a
 * sync can by itself undo the migrate and delete that follow.
 */
export function savedRun(
  mode: SavedRun['mode'],
  time: Date,
  matching: Matching,
  snapshot: Snapshot,
): SavedRun {
  const save = (label: RepositoryLabel, fate: SavedLabel['fate'], successor?: string): SavedLabel => {
    const items = snapshot.itemsWith(label.name);
    const issues = items.filter(({ kind }) => kind !== 'discussion').map(({ number }) => number);
    const discussions = items.filter(({ kind }) => kind === 'discussion').map(({ number }) => number);
    const { name, color, description, archived } = label;
    return { name, color, description, archived, fate, successor, issues, discussions };
  };
  const absent: string[] = [];
  const labels: SavedLabel[] = [];
  for (const { wanted, current, isRenamed, merged } of unsettled(matching, snapshot)) {
    if (!current || isRenamed) absent.push(wanted.name);
    if (current) labels.push(isRenamed ? save(current, 'renamed', wanted.name) : save(current, 'kept'));
    labels.push(...merged.map((old) => save(old, 'merged', wanted.name)));
  }
  labels.push(...matching.retired.map((label) => save(label, 'retired')));
  return { time: time.toISOString(), mode, undone: false, absent, labels };
}
