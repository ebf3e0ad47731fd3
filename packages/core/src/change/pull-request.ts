import { applyPatch, parsePatch, reversePatch } from 'diff';
import { pathBelow, type Root } from '../input/root.ts';
import type { Change, ChangedFile } from './change.ts';

/** A pull request's files, as seen from a root that is at `folder` in the repository. */
export function pullRequestChange(
  root: Root,
  folder: string,
  files: readonly ChangedFile[],
  description?: string,
): Change {
  return {
    files: files.flatMap((file) => seenFrom(folder, file)),
    description,
    textBefore: (file) => undoPatch(root, file),
  };
}

/** A move into the root is an addition to it, and a move out of it a removal. */
function seenFrom(folder: string, file: ChangedFile): ChangedFile[] {
  const filename = pathBelow(folder, file.filename);
  if (!file.previous_filename) return filename === undefined ? [] : [{ ...file, filename }];
  const previous = pathBelow(folder, file.previous_filename);
  if (filename === undefined)
    return previous !== undefined && file.status === 'renamed'
      ? [{ filename: previous, status: 'removed' }]
      : [];
  return [
    previous === undefined
      ? { filename, status: 'added' }
      : { ...file, filename, previous_filename: previous },
  ];
}

/** The patch that GitHub lists, run backwards, gives the old text with no further request. */
function undoPatch(root: Root, { filename, status, patch }: ChangedFile): string | undefined {
  if (!patch) return undefined;
  try {
    const [parsed] = parsePatch(`${patch}\n`);
    const before =
      parsed && applyPatch(status === 'removed' ? '' : (root.readText(filename) ?? ''), reversePatch(parsed));
    return typeof before === 'string' ? before : undefined;
  } catch {
    // A patch that is cut short, or a file that cannot be read, leaves the old text unknown.
    return undefined;
  }
}
