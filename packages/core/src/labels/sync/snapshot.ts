import { labelKey } from '../taxonomy/label.ts';

/** A label as the repository has it. */
export interface RepositoryLabel {
  name: string;
  color: string;
  description: string;
  archived: boolean;
}

/** Something that carries labels. */
export interface Item {
  kind: 'issue' | 'pull' | 'discussion';
  number: number;
  title: string;
  url: string;
  /** GraphQL's name for it. */
  id: string;
  labels: string[];
}

/** A repository's labels, and at least those items that have one of the labels in question. */
export class Snapshot {
  readonly labels: readonly RepositoryLabel[];
  readonly items: readonly Item[];
  readonly #labelsByKey: Map<string, RepositoryLabel>;
  readonly #itemsByLabel = new Map<string, Item[]>();

  constructor(labels: readonly RepositoryLabel[], items: readonly Item[] = []) {
    this.labels = labels;
    this.items = items.toSorted((a, b) => a.number - b.number);
    this.#labelsByKey = new Map(labels.map((label) => [labelKey(label.name), label]));
    for (const key of this.#labelsByKey.keys()) this.#itemsByLabel.set(key, []);
    for (const item of this.items) {
      for (const name of item.labels) this.#itemsByLabel.get(labelKey(name))?.push(item);
    }
  }

  label(name: string): RepositoryLabel | undefined {
    return this.#labelsByKey.get(labelKey(name));
  }

  itemsWith(name: string): readonly Item[] {
    return this.#itemsByLabel.get(labelKey(name)) ?? [];
  }
}

export function without<Value>(values: Iterable<Value>, unwanted: Iterable<Value>): Value[] {
  const dropped = new Set(unwanted);
  return [...values].filter((value) => !dropped.has(value));
}
