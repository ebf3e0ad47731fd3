import type { Item, RepositoryLabel } from './snapshot.ts';

export const MODES = ['plan', 'sync', 'migrate', 'delete', 'restore'] as const;
export type Mode = (typeof MODES)[number];

export type Fields = Partial<Omit<RepositoryLabel, 'name'>>;

/** One thing that happens to one label. `add` and `remove` put it on, and take it off, items. */
export interface Change {
  action: 'create' | 'update' | 'rename' | 'add' | 'remove' | 'delete';
  label: string;
  /** The name before a rename, or the old label that earns an `add`. */
  from?: string;
  /** Only those that change. */
  fields?: Fields;
  items: readonly Item[];
}

export interface Refusal {
  label: string;
  reason: string;
}

export interface Plan {
  /** A stage builds on those before it, so it starts only when they have succeeded. */
  stages: Change[][];
  refused: Refusal[];
  notes: string[];
}

/** Those of the wanted fields that the label does not have yet, if any. */
function differingFields(current: RepositoryLabel, { color, description }: Fields): Fields | undefined {
  const fields: Fields = {};
  if (color !== undefined && color.toLowerCase() !== current.color.toLowerCase()) fields.color = color;
  if (description !== undefined && description !== current.description) fields.description = description;
  return Object.keys(fields).length > 0 ? fields : undefined;
}

/** The one change, if any is needed, that gives a label this name and these fields. */
export function amend(
  current: RepositoryLabel,
  name: string,
  wanted: Fields,
  items: readonly Item[],
): Change[] {
  const fields = differingFields(current, wanted);
  if (name !== current.name) return [{ action: 'rename', label: name, from: current.name, fields, items }];
  return fields ? [{ action: 'update', label: name, fields, items }] : [];
}

/** No change where there is no item to make it on. */
export function onItems(change: Change): Change[] {
  return change.items.length > 0 ? [change] : [];
}
