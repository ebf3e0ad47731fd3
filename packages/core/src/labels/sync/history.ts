import { labelKey } from '../taxonomy/label.ts';
import type { SavedLabel, SavedRun } from './backup-format.ts';
import { without, type Item } from './snapshot.ts';

/** An item as a backup knows it. */
export type ItemKey = `${'issue' | 'discussion'} ${number}`;

/** What a series of runs did to the label of one name. */
export interface LabelHistory {
  name: string;
  /** The label as the first run that saw it found it. */
  saved?: SavedLabel;
  /** The runs brought it into being. */
  isNew: boolean;
  /** The runs set out to rename or delete it. */
  isDropped: boolean;
  /** For a new label that is an old one renamed: the old one. */
  origin?: LabelHistory;
  /** Items that had it from the runs. */
  gained: Set<ItemKey>;
  /** Items that had it from people, and lost it when it was dropped. */
  lost: Set<ItemKey>;
}

export function itemKey({ kind, number }: Pick<Item, 'kind' | 'number'>): ItemKey {
  return `${kind === 'discussion' ? kind : 'issue'} ${number}`;
}

/** A run may have been cut short anywhere, so this is what may have happened: a plan checks it against the present. */
export function labelHistories(runs: readonly SavedRun[]): LabelHistory[] {
  const histories = new Map<string, LabelHistory>();
  const historyOf = (name: string, isNew: boolean = false): LabelHistory => {
    const blank: LabelHistory = { name, isNew, isDropped: false, gained: new Set(), lost: new Set() };
    const history = histories.get(labelKey(name)) ?? blank;
    histories.set(labelKey(name), history);
    return history;
  };

  for (const { absent, labels } of runs) {
    for (const name of absent) historyOf(name, true);
    const itemsBefore = new Map(labels.map((label) => [labelKey(label.name), itemsOf(label)]));
    for (const label of labels) {
      const history = historyOf(label.name);
      history.saved ??= label;
      if (label.fate === 'kept') continue;
      history.isDropped = true;
      for (const item of without(itemsOf(label), history.gained)) history.lost.add(item);

      if (label.successor === undefined) continue;
      const successor = historyOf(label.successor);
      const hadIt = itemsBefore.get(labelKey(label.successor)) ?? [];
      for (const item of without(itemsOf(label), hadIt)) successor.gained.add(item);
      const origin = history.origin ?? history;
      if (label.fate === 'renamed' && successor.isNew && !origin.isNew) successor.origin = origin;
    }
  }
  return [...histories.values()];
}

function itemsOf({ issues, discussions }: SavedLabel): ItemKey[] {
  return [
    ...issues.map((number) => itemKey({ kind: 'issue', number })),
    ...discussions.map((number) => itemKey({ kind: 'discussion', number })),
  ];
}
