import type { Earned, EarnedLabel } from './all-earned.ts';
import { labelKey, sameLabel } from './taxonomy/label.ts';

export const MAX_LABELS = 100;

export interface LabelEvent {
  name: string;
  change: 'added' | 'removed';
  actor: string;
  /** The action did it, and not a person or another bot. */
  ours: boolean;
}

/** An issue's or pull request's labels now, and how they came about, oldest first. */
export interface Labelling {
  labels: string[];
  history: LabelEvent[];
}

export type LabelDecision = { status: 'added' | 'present' | 'no-room' } | { status: 'withheld'; why: string };

export interface LabelPlan {
  earned: (EarnedLabel & LabelDecision)[];
  remove: { name: string; why: string }[];
}

export interface PlanOptions {
  /** Remove what the action added and the change no longer earns. */
  sync: boolean;
  /** Groups of labels of which an item holds one at most. */
  exclusive: string[][];
}

/** What to add and remove, without ever undoing what a person did. */
export function planLabels(earned: Earned, item: Labelling, { sync, exclusive }: PlanOptions): LabelPlan {
  const stale = (sync ? unearned(earned, item.labels) : []).filter((name) => {
    const last = lastEvent(item, name);
    return last?.change === 'added' && last.ours;
  });
  const labels = item.labels.filter((name) => !stale.includes(name));
  const isWanted = (name: string): boolean => !holds(labels, name) && remover(item, name) === undefined;
  const overLimit = limitExceeded(earned, isWanted);

  const verdictOn = (name: string): LabelDecision => {
    if (holds(labels, name)) return { status: 'present' };
    const person = remover(item, name);
    if (person !== undefined) return { status: 'withheld', why: `${person} removed it` };
    if (overLimit?.names.includes(name)) return { status: 'withheld', why: overLimit.why };
    const [rival] = rivalsOf(name, labels, exclusive);
    if (rival !== undefined) return { status: 'withheld', why: `${rival} excludes it` };
    if (labels.length >= MAX_LABELS) return { status: 'no-room' };
    labels.push(name);
    return { status: 'added' };
  };
  return {
    earned: earned.labels.map((label) => ({ ...label, ...verdictOn(label.name) })),
    remove: stale.map((name) => ({ name, why: 'the change no longer earns it' })),
  };
}

/** After `added` was put on an item: of its exclusive group, the label that was added last stays. */
export function planExclusion(added: string, item: Labelling, exclusive: string[][]): LabelPlan {
  // By the time a run starts, or runs again, somebody may have chosen another label.
  const addedAt = (name: string): number => {
    const last = lastEvent(item, name);
    if (last?.change === 'added') return item.history.indexOf(last);
    return sameLabel(name, added) ? item.history.length : -1;
  };
  const [latest, ...others] = item.labels
    .filter((name) => sameLabel(name, added))
    .concat(rivalsOf(added, item.labels, exclusive))
    .sort((a, b) => addedAt(b) - addedAt(a));
  const known = latest !== undefined && addedAt(latest) >= 0;
  return { earned: [], remove: known ? others.map((name) => ({ name, why: `${latest} excludes it` })) : [] };
}

/** Those of `labels` that share an exclusive group with `name`. */
export function rivalsOf(name: string, labels: readonly string[], exclusive: string[][]): string[] {
  const group = exclusive.filter((names) => holds(names, name)).flat();
  return labels.filter((label) => !sameLabel(label, name) && holds(group, label));
}

function holds(labels: readonly string[], name: string): boolean {
  return labels.some((label) => sameLabel(label, name));
}

export function namesToAdd({ earned }: LabelPlan): string[] {
  return earned.filter(({ status }) => status === 'added').map(({ name }) => name);
}

export function changesSomething(plan: LabelPlan): boolean {
  return plan.remove.length > 0 || namesToAdd(plan).length > 0;
}

function unearned({ unearned: names }: Earned, labels: string[]): string[] {
  const keys = new Set(names.map(labelKey));
  return labels.filter((name) => keys.has(labelKey(name)));
}

function lastEvent({ history }: Labelling, name: string): LabelEvent | undefined {
  return history.findLast((event) => sameLabel(event.name, name));
}

/** Who took the label off, unless the action did. */
function remover(item: Labelling, name: string): string | undefined {
  const last = lastEvent(item, name);
  return last?.change === 'removed' && !last.ours ? last.actor : undefined;
}

function limitExceeded(
  { limit }: Earned,
  isWanted: (name: string) => boolean,
): { names: string[]; why: string } | undefined {
  const names = limit?.names.filter(isWanted) ?? [];
  if (!limit || names.length <= limit.most) return undefined;
  return { names, why: `changed-files-labels-limit allows ${limit.most} new labels, not ${names.length}` };
}
