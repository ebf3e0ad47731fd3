import { closest, distance } from 'fastest-levenshtein';

/** The candidate that `word` is probably a misspelling of. */
export function nearest(
  word: string,
  candidates: readonly string[],
  mostEdits: number = Math.max(2, word.length / 3),
): string | undefined {
  if (candidates.length === 0) return undefined;
  const best = closest(word.toLowerCase(), candidates);
  return distance(word.toLowerCase(), best.toLowerCase()) <= mostEdits ? best : undefined;
}

/** A sentence that offers the nearest choice, or else all of them. */
export function suggestChoice(word: string, choices: readonly string[]): string {
  const guess = nearest(word, choices);
  return guess === undefined ? `Use one of: ${choices.join(', ')}.` : `Did you mean "${guess}"?`;
}
