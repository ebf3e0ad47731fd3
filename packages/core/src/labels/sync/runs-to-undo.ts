import { InputError } from '../../input/input-error.ts';
import { count } from '../../text/plain.ts';
import type { SavedRun } from './backup-format.ts';

/** `name` is how the user knows the value. */
export function parseSince(name: string, value: string): Date {
  const [, day, clock = 'T00:00'] = /^(\d{4}-\d\d-\d\d)(T[\d:.]+)?Z?$/.exec(value) ?? [];
  const since = new Date(`${day}${clock}Z`);
  if (day && !Number.isNaN(since.getTime())) return since;
  throw new InputError(
    `${name} cannot be "${value}". Give a UTC time, like 2026-01-31 or 2026-01-31T14:30Z.`,
  );
}

export function runsToUndo(runs: readonly SavedRun[], since?: Date): SavedRun[] {
  return runs.filter(({ time, undone }) => (since ? Date.parse(time) >= since.getTime() : !undone));
}

export function describeUndoing([first, ...later]: readonly SavedRun[], all: readonly SavedRun[]): string {
  if (first)
    return `This undoes ${count(later.length + 1, 'run')}, back to the ${first.mode} of ${first.time}.`;
  const span = `Its runs date from ${all[0]?.time} to ${all.at(-1)?.time}`;
  return `The backup has no run to undo. ${span}; "since" picks them by time, undone before or not.`;
}
