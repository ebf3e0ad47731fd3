import type { Change } from './change.ts';
import type { Item } from './snapshot.ts';

/** One request. It serves several changes when it gives an item several labels. */
export interface Write {
  action: Change['action'];
  changes: [Change, ...Change[]];
  /** For `add` and `remove`. */
  item?: Item;
}

export interface Failure {
  write: Write;
  message: string;
}

/** How far a plan got. */
export interface Progress {
  done: Write[];
  failures: Failure[];
  /** Why the run ended early. */
  stopped?: string;
}

/** The fewest requests that carry out one stage. */
export function writesOf(stage: readonly Change[]): Write[] {
  const writes: Write[] = [];
  const additions = new Map<Item, Write>();
  for (const change of stage) {
    const { action } = change;
    if (action !== 'add' && action !== 'remove') {
      writes.push({ action, changes: [change] });
      continue;
    }
    for (const item of change.items) {
      const write: Write = { action, changes: [change], item };
      const earlier = action === 'add' ? additions.get(item) : undefined;
      if (earlier) earlier.changes.push(change);
      else writes.push(write);
      if (action === 'add') additions.set(item, earlier ?? write);
    }
  }
  return writes;
}

export function labelsIn({ changes }: Write): string[] {
  return [...new Set(changes.map(({ label }) => label))];
}
