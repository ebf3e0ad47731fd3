// A stored format, which every later release must open. Add only optional keys, or else a new version.
import * as v from 'valibot';
import { refuseOtherEncodings } from '../../input/encoding.ts';
import { InputError } from '../../input/input-error.ts';
import { refuseMalformedJson } from '../../input/strict-json.ts';
import { described, validate } from '../../input/validate.ts';
import { isMapping } from '../../input/yaml.ts';

export const BACKUP_VERSION = 1;

const name = v.pipe(v.string(), v.regex(/^(?!\.\.?$)./, 'is no name that a label can have.'));
const numbers = v.array(v.pipe(v.number(), v.integer('must be a whole number.')));

const savedLabelSchema = v.object({
  name,
  color: v.pipe(v.string(), v.regex(/^[\dA-Fa-f]{6}$/, 'must be six hex digits.')),
  description: v.string(),
  archived: v.boolean(),
  fate: described(
    'What the files have in store for it: it stays, takes the name of its successor, has its items moved to its successor, or goes.',
    v.picklist(['kept', 'renamed', 'merged', 'retired']),
  ),
  successor: v.optional(name),
  issues: described('The numbers of the issues and pull requests that had it.', numbers),
  discussions: described('The numbers of the discussions that had it.', numbers),
});

const savedRunSchema = v.object({
  time: v.pipe(v.string(), v.isoTimestamp('must be a time such as "2026-01-31T12:00:00.000Z".')),
  mode: v.picklist(['sync', 'migrate', 'delete']),
  undone: described('Whether a restore has undone this run.', v.boolean()),
  absent: described('Labels of the files that the repository did not have yet.', v.array(name)),
  labels: described(
    'Each label that was due to change, as it was before the run.',
    v.array(savedLabelSchema),
  ),
});

export const backupSchema = v.object({
  version: v.literal(BACKUP_VERSION),
  repository: described('OWNER/NAME.', v.string()),
  runs: described('One for each run that set out to write, oldest first.', v.array(savedRunSchema)),
});

export type SavedLabel = v.InferOutput<typeof savedLabelSchema>;
export type SavedRun = v.InferOutput<typeof savedRunSchema>;
export type Backup = v.InferOutput<typeof backupSchema>;

export function parseBackup(text: string, file: string, repository: string): Backup {
  const refuse = (problem: string): InputError => new InputError(problem, { file });
  refuseOtherEncodings(text, file);
  if (!text.trimEnd().endsWith('}'))
    throw refuse('not a whole label backup: its JSON is cut short. Fetch it again, or name another file.');
  refuseMalformedJson(text, file);
  const value: unknown = JSON.parse(text);
  if (!isMapping(value) || typeof value.version !== 'number')
    throw refuse('not a label backup. Name another file.');
  if (value.version !== BACKUP_VERSION) {
    const versions = `is of version ${value.version}, and this release reads ${BACKUP_VERSION}`;
    throw refuse(`the backup ${versions}. Use a newer docs-review.`);
  }
  const backup = validate(backupSchema, { value, placeOf: () => ({ file }) });
  if (backup.repository.toLowerCase() === repository.toLowerCase()) return backup;
  const fix = 'Name another file or, if the repository was renamed, correct "repository" in this one.';
  throw refuse(`this is a backup of ${backup.repository}, not of ${repository}. ${fix}`);
}

/** Indented, but with each list of numbers on one line. */
export function formatBackup(backup: Backup): string {
  // Written out, this character would be taken for the sign of a wrong encoding.
  const json = JSON.stringify(backup, null, 2).replaceAll('\uFFFD', '\\ufffd');
  return `${json.replace(/\[\n[\d,\s]+\]/g, (list) => list.replace(/\s/g, ''))}\n`;
}
