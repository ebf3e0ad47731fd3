import { diffArrays } from 'diff';
import { collapseWhitespace } from '../text/plain.ts';
import { similarity, vocabularyOf } from './words.ts';

/** The same thing in two versions of a page. A side is undefined for what was added or removed. */
export type Pair<Item> = [before: Item | undefined, after: Item | undefined];

type Places = [before: number, after: number];

/** Two blocks with fewer words in common are not one block, edited. */
const MIN_SIMILARITY = 0.45;
/** Bound the time that a page which was reordered or rewritten takes. */
const MAX = { moves: 2000, comparisons: 250_000 };

/** Every block of both versions, in order: paired by having the same words, and the rest by having like words. */
export function pairBlocks<Item extends { text: string }>(
  before: readonly Item[],
  after: readonly Item[],
): Pair<Item>[] {
  return stretches(before, after, ({ text }) => collapseWhitespace(text)).flatMap(pairsIn);
}

/** One block that both versions have, or all that lies between two such blocks. */
export interface Stretch<Item> {
  isSame: boolean;
  before: Item[];
  after: Item[];
}

/** `isIdentical` tells apart blocks that have the same key, such as a heading and a paragraph of the same words. */
export function stretches<Item>(
  before: readonly Item[],
  after: readonly Item[],
  keyOf: (item: Item) => string,
  isIdentical: (one: Item, other: Item) => boolean = (one, other) => keyOf(one) === keyOf(other),
): Stretch<Item>[] {
  const [start, end] = commonEnds(before, after, isIdentical);
  const keysOf = (items: readonly Item[]): string[] => items.slice(start, items.length - end).map(keyOf);
  const run = (left: number, right: number, length: number): Places[] =>
    Array.from({ length }, (_, at) => [left + at, right + at]);
  const places = [
    ...run(0, 0, start),
    ...commonPlaces(keysOf(before), keysOf(after)).map(([left, right]): Places => [
      start + left,
      start + right,
    ]),
    // The last is past both ends, and closes the last stretch.
    ...run(before.length - end, after.length - end, end + 1),
  ];
  const found: Stretch<Item>[] = [];
  let [from, to] = [0, 0];
  for (const [left, right] of places) {
    if (left > from || right > to)
      found.push({ isSame: false, before: before.slice(from, left), after: after.slice(to, right) });
    [from, to] = [left + 1, right + 1];
    if (left < before.length)
      found.push({ isSame: true, before: before.slice(left, from), after: after.slice(right, to) });
  }
  return found;
}

/** How many items two lists start with alike, and how many of the rest they end with alike. */
export function commonEnds<Item>(
  before: readonly Item[],
  after: readonly Item[],
  isSame: (one: Item, other: Item) => boolean,
): [start: number, end: number] {
  const most = Math.min(before.length, after.length);
  const isSameAt = (at: number): boolean => isSame(before.at(at) as Item, after.at(at) as Item);
  let [start, end] = [0, 0];
  while (start < most && isSameAt(start)) start++;
  while (start + end < most && isSameAt(-1 - end)) end++;
  return [start, end];
}

/** The longest common subsequence. Keys that one side lacks are left out first, which makes a rewritten page cheap. */
function commonPlaces(before: readonly string[], after: readonly string[]): Places[] {
  const shared = (keys: readonly string[], others: readonly string[]): number[] => {
    const known = new Set(others);
    return keys.flatMap((key, at) => (known.has(key) ? at : []));
  };
  const [left, right] = [shared(before, after), shared(after, before)];
  const parts = diffArrays(left, right, {
    comparator: (one, other) => before[one] === after[other],
    maxEditLength: MAX.moves,
  });
  const common: Places[] = [];
  let [from, to] = [0, 0];
  for (const { added, removed, count } of parts ?? []) {
    for (let step = 0; step < count && !added && !removed; step++)
      common.push([left[from + step] ?? 0, right[to + step] ?? 0]);
    if (!added) from += count;
    if (!removed) to += count;
  }
  return common;
}

/** One block in the place of one other is that block, however much it was rewritten. */
export function pairsIn<Item extends { text: string }>({ before, after }: Stretch<Item>): Pair<Item>[] {
  return before.length === 1 && after.length === 1 ? [[before[0], after[0]]] : pairAlike(before, after);
}

/** The pairing, in order, that has the most similarity in all. */
function pairAlike<Item extends { text: string }>(
  before: readonly Item[],
  after: readonly Item[],
): Pair<Item>[] {
  const wordsOf = (items: readonly Item[]): Set<string>[] => items.map(({ text }) => vocabularyOf(text));
  const [left, right] = [wordsOf(before), wordsOf(after)];
  const worth = (from: number, to: number): number => {
    const score = similarity(left[from] ?? new Set(), right[to] ?? new Set());
    return score >= MIN_SIMILARITY ? score : 0;
  };
  const width = after.length + 1;
  const isSmall = before.length * after.length <= MAX.comparisons;
  // With no table every entry reads as 0, and blocks are paired as they come.
  const best = new Float64Array(isSmall ? (before.length + 1) * width : 0);
  const bestFrom = (from: number, to: number): number => best[from * width + to] ?? 0;
  for (let from = before.length - 1; isSmall && from >= 0; from--) {
    for (let to = after.length - 1; to >= 0; to--) {
      const paired = worth(from, to) + bestFrom(from + 1, to + 1);
      best[from * width + to] = Math.max(paired, bestFrom(from + 1, to), bestFrom(from, to + 1));
    }
  }
  const pairs: Pair<Item>[] = [];
  for (let [from, to] = [0, 0]; from < before.length || to < after.length;) {
    const score = worth(from, to);
    const rest = bestFrom(from, to);
    const canRemove = from < before.length && bestFrom(from + 1, to) === rest;
    if (score > 0 && score + bestFrom(from + 1, to + 1) >= rest) pairs.push([before[from++], after[to++]]);
    else if (canRemove && (isSmall || before.length - from >= after.length - to))
      pairs.push([before[from++], undefined]);
    else pairs.push([undefined, after[to++]]);
  }
  return pairs;
}
