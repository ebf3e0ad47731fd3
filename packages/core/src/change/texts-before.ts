import type { Change, ChangedFile } from './change.ts';
import type { Content } from '../hugo/content.ts';

export function oldName({ filename, status, previous_filename }: ChangedFile): string {
  return status === 'renamed' ? (previous_filename ?? filename) : filename;
}

/** Null for a file that was not there. A file whose old text is unknown is taken to have had the same front matter. */
export function textsBefore(
  now: Content,
  files: readonly ChangedFile[],
  change: Change,
): Map<string, string | null> {
  const texts = new Map<string, string | null>();
  for (const file of files) {
    const isNew = file.status === 'added' || file.status === 'copied';
    if ((isNew || oldName(file) !== file.filename) && !texts.has(file.filename))
      texts.set(file.filename, null);
    if (isNew) continue;
    const isGone = file.status === 'removed' || file.status === 'renamed';
    const text = change.textBefore(file) ?? (isGone ? now.textOf(file.filename) : undefined);
    if (text !== undefined) texts.set(oldName(file), text);
  }
  return texts;
}
