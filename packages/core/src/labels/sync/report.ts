import { append } from '../../collections/maps.ts';
import type { Change, Fields, Mode, Plan, Refusal } from './change.ts';
import type { Matching } from './match.ts';
import type { Reference } from './references.ts';
import type { Item, Snapshot } from './snapshot.ts';
import { labelsIn, writesOf, type Progress, type Write } from './writes.ts';

const SAMPLE_SIZE = 3;

export type ReportedItem = Pick<Item, 'kind' | 'number' | 'title' | 'url'>;

export interface ReportedChange extends Fields, Pick<Change, 'action' | 'label' | 'from'> {
  /** How many items it touches. */
  items: number;
  status: 'planned' | 'done' | 'failed' | 'left';
  /** For an `add` or `remove` that is unfinished: on how many items. */
  itemsLeft?: number;
}

export interface ItemList {
  label: string;
  from?: string;
  reason?: string;
  items: ReportedItem[];
}

/** The plan and what was done, as `--json` prints it. */
export interface Report {
  mode: Mode;
  repository: string;
  /** False when something was refused, failed or is left. */
  complete: boolean;
  changes: ReportedChange[];
  writes: { done: number; left: number };
  refused: Refusal[];
  failures: { action: Change['action']; labels: string[]; item?: number; message: string }[];
  stopped?: string;
  references: Reference[];
  /** A few of the items that were relabelled. */
  sample: ItemList[];
  /** All items of the old labels that the files want a person to look over. */
  toCheck: ItemList[];
  unmentioned: string[];
  notes: string[];
  /** `time` names this run in the backup. */
  backup?: { file: string; time: string };
}

/** Without `progress` the plan was only shown. */
export function reportOf(mode: Mode, repository: string, plan: Plan, progress?: Progress): Report {
  const { done = [], failures = [], stopped } = progress ?? {};
  const doneBy = writesByChange(done);
  const failed = writesByChange(failures.map(({ write }) => write));
  const changes = plan.stages.flat();

  const reported = (change: Change): ReportedChange => {
    const { action, label, from, fields, items } = change;
    const planned = { action, label, from, ...fields, items: items.length };
    if (!progress) return { ...planned, status: 'planned' };
    const isPerItem = action === 'add' || action === 'remove';
    const left = (isPerItem ? items.length : 1) - (doneBy.get(change)?.length ?? 0);
    if (left === 0) return { ...planned, status: 'done' };
    return {
      ...planned,
      status: failed.has(change) ? 'failed' : 'left',
      itemsLeft: isPerItem ? left : undefined,
    };
  };
  const sample = (change: Change): ItemList[] => {
    const items = (doneBy.get(change) ?? []).flatMap(({ item }) => item ?? []);
    return items.length > 0
      ? [{ label: change.label, from: change.from, items: spread(items).map(shown) }]
      : [];
  };

  const left = plan.stages.flatMap(writesOf).length - done.length;
  return {
    mode,
    repository,
    complete: !progress || (left === 0 && plan.refused.length === 0 && stopped === undefined),
    changes: changes.map(reported),
    writes: { done: done.length, left },
    refused: plan.refused,
    failures: failures.map(({ write, message }) => ({
      action: write.action,
      labels: labelsIn(write),
      item: write.item?.number,
      message,
    })),
    stopped,
    references: [],
    sample: mode === 'migrate' ? changes.flatMap(sample) : [],
    toCheck: [],
    unmentioned: [],
    notes: plan.notes,
  };
}

export function itemsToCheck({ matches }: Matching, snapshot: Snapshot): ItemList[] {
  return matches.flatMap(({ wanted }) =>
    wanted.oldNames.flatMap(({ name, check }) => {
      const items = check === undefined ? [] : snapshot.itemsWith(name).map(shown);
      return items.length > 0 ? { label: wanted.name, from: name, reason: check, items } : [];
    }),
  );
}

function writesByChange(writes: readonly Write[]): Map<Change, Write[]> {
  const byChange = new Map<Change, Write[]>();
  for (const write of writes) for (const change of write.changes) append(byChange, change, write);
  return byChange;
}

/** The oldest, the newest, and evenly between them. */
function spread(items: readonly Item[]): Item[] {
  const step = (items.length - 1) / (SAMPLE_SIZE - 1);
  const places = new Set(Array.from({ length: SAMPLE_SIZE }, (_, index) => Math.round(index * step)));
  return items.filter((_, index) => places.has(index));
}

function shown({ kind, number, title, url }: Item): ReportedItem {
  return { kind, number, title, url };
}
