/** Scripts that put no spaces between words are compared by the character. */
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{N}]+/gu;

/** What it costs to pass over a word that only the source has (an address, a shortcode), or only the page. */
const SKIP = { source: 0.15, page: 0.3 };

/** The words of a text, which rendering leaves alone while it changes markup, quotes and dashes. */
export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}

/**
 * How far two lists of words agree from their starts: a point for each word in common and in order, less the words
 * passed over to reach it.
 */
export function likeness(page: readonly string[], source: readonly string[]): number {
  const row = Float64Array.from({ length: source.length + 1 }, (_, skipped) => -skipped * SKIP.source);
  let best = 0;
  for (const word of page) {
    let diagonal = row[0] ?? 0;
    let left = (row[0] = diagonal - SKIP.page);
    for (let at = 1; at <= source.length; at++) {
      const above = row[at] ?? 0;
      left = Math.max(
        above - SKIP.page,
        left - SKIP.source,
        word === source[at - 1] ? diagonal + 1 : -Infinity,
      );
      row[at] = left;
      diagonal = above;
      if (left > best) best = left;
    }
  }
  return best;
}
