import { InputError } from '@docs-review/core/input/input-error';
import type { Item } from '@docs-review/core/labels/sync/snapshot';
import type { GitHub } from '../client.ts';
import { readDiscussions } from './discussions.ts';
import { readIssues } from './issues.ts';
import type { SyncOptions } from './options.ts';

export interface Survey {
  items: Item[];
  /** Set when discussions are missing from the items: a warning that says why, and what to do. */
  gap?: string;
}

/** Every item, or at least those with one of `labels`. */
export async function surveyItems(
  github: GitHub,
  { mode, skipDiscussions }: SyncOptions,
  labels?: readonly string[],
): Promise<Survey> {
  if (labels?.length === 0) return { items: [] };
  const { items, unread } = skipDiscussions
    ? { items: [], unread: undefined }
    : await readDiscussions(github);
  const gap =
    unread && `Discussions could not be read. ${unread} To go on without them, set skip-discussions.`;
  // These delete labels, which would go from the discussions too, with no record of it.
  if (gap && (mode === 'delete' || mode === 'restore')) throw new InputError(`${gap} Nothing was changed.`);
  return { items: [...items, ...(await readIssues(github, labels))], gap };
}
