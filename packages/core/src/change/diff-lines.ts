import { diffArrays } from 'diff';
import { InputError } from '../input/input-error.ts';
import type { Root } from '../input/root.ts';
import { isBinaryName, type Change, type ChangedFile } from './change.ts';

/** Lines that were removed together, and those that took their place. */
export interface Hunk {
  /** Of the first added line, or else of the line that now follows the removed ones. From 1. */
  line: number;
  removed: string[];
  added: string[];
}

export interface FileDiff {
  file: string;
  /** Both are '' for a file that is not there, and for one that is no text. */
  before: string;
  after: string;
  hunks: Hunk[];
  /** False when the old text is unknown, as for a bare list of files. The one hunk is then the whole file. */
  isExact: boolean;
}

/** Past this many differing lines a file counts as rewritten, since the time grows with its square. */
const MAX_EDITS = 2000;

/** The lines that a change adds and removes, as the root now has its files. */
export function fileDiffs(root: Root, change: Change): FileDiff[] {
  return change.files
    .filter(({ status }) => status !== 'unchanged')
    .map((file) => fileDiff(root, change, file));
}

function fileDiff(root: Root, change: Change, changed: ChangedFile): FileDiff {
  const { filename: file, status } = changed;
  const after = status === 'removed' ? '' : textOf(root, file);
  if (after === undefined) return { file, before: '', after: '', hunks: [], isExact: false };
  const before = status === 'added' || status === 'copied' ? '' : change.textBefore(changed);
  return {
    file,
    before: before ?? '',
    after,
    hunks: hunksOf(before ?? '', after),
    isExact: before !== undefined,
  };
}

function textOf(root: Root, file: string): string | undefined {
  try {
    const text = isBinaryName(file) ? undefined : root.readText(file);
    return text?.includes('\0') ? undefined : text;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/);
}

function hunksOf(before: string, after: string): Hunk[] {
  const [old, now] = [linesOf(before), linesOf(after)];
  const parts =
    old.length > 0 && now.length > 0 ? diffArrays(old, now, { maxEditLength: MAX_EDITS }) : undefined;
  if (parts === undefined) return old.length + now.length > 0 ? [{ line: 1, removed: old, added: now }] : [];
  const hunks: Hunk[] = [];
  let open: Hunk | undefined;
  let line = 1;
  for (const { added, removed, value } of parts) {
    if (!added && !removed) open = undefined;
    else {
      if (open === undefined) hunks.push((open = { line, removed: [], added: [] }));
      open[added ? 'added' : 'removed'] = value;
    }
    if (!removed) line += value.length;
  }
  return hunks;
}
