import { memoize } from '../collections/maps.ts';

/** Thai, kana and Han put no spaces between words, and are compared by the character. */
const UNSPACED = '[\\u0e01-\\u0e2e\\u3041-\\u30fa\\u3400-\\u9fff]';
const WORD = new RegExp(`${UNSPACED}|(?:(?!${UNSPACED})[\\p{L}\\p{N}]){1,100}`, 'gu');

/** What it costs to pass over a word that only the source has (an address, a shortcode), or only the page. */
const SKIP = { source: 0.15, page: 0.3 };
/** Texts that have fallen this far behind their best agreement have parted for good. */
const PARTED = 4;

/** The words on each side of a place, the nearest first. Each is a number, since those compare faster. */
export interface Sides {
  before: number[];
  after: number[];
}

let numberedWords = 0;
const numberOf = memoize<number, string>(() => numberedWords++);

/** The words of a text, which rendering leaves alone while it changes markup, quotes and dashes. */
export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}

export function sidesOf(before: string, after: string): Sides {
  return { before: wordsOf(before).map(numberOf).reverse(), after: wordsOf(after).map(numberOf) };
}

/** Gives up to `most` words on each side of any offset in a text. */
export function sidesFinder(text: string): (offset: number, most: number) => Sides {
  const words: number[] = [];
  const starts: number[] = [];
  for (const { index, 0: word } of text.matchAll(WORD)) {
    words.push(numberOf(word.toLowerCase()));
    starts.push(index);
  }
  return (offset, most) => {
    let [next, high] = [0, starts.length];
    while (next < high) {
      const middle = (next + high) >> 1;
      if ((starts[middle] ?? 0) < offset) next = middle + 1;
      else high = middle;
    }
    return {
      before: words.slice(Math.max(0, next - most), next).reverse(),
      after: words.slice(next, next + most),
    };
  };
}

/**
 * How far two lists of words agree from their starts: a point for each word in common and in order, less the words
 * passed over to reach it.
 */
export function alignmentScore(page: readonly number[], source: readonly number[]): number {
  const row = new Float64Array(source.length + 1);
  for (let at = 1; at <= source.length; at++) row[at] = -at * SKIP.source;
  let best = 0;
  for (const word of page) {
    let diagonal = row[0] ?? 0;
    let left = (row[0] = diagonal - SKIP.page);
    let bestInRow = left;
    for (let at = 1; at <= source.length; at++) {
      const above = row[at] ?? 0;
      // Plain comparisons, because Math.max takes most of the time here.
      left -= SKIP.source;
      if (above - SKIP.page > left) left = above - SKIP.page;
      if (word === source[at - 1] && diagonal + 1 > left) left = diagonal + 1;
      row[at] = left;
      diagonal = above;
      if (left > bestInRow) bestInRow = left;
    }
    if (bestInRow < best - PARTED) break;
    best = Math.max(best, bestInRow);
  }
  return best;
}
