import { diffArrays } from 'diff';

/** Thai, kana and Han put no spaces between words, and are compared by the character. */
const UNSPACED = '[\\u0e01-\\u0e2e\\u3041-\\u30fa\\u3400-\\u9fff]';
const LETTERS = `(?:(?!${UNSPACED})[\\p{L}\\p{M}])+`;
/** A version is one token, and apart from the name that it is joined to. */
const TOKEN = new RegExp(`\\d+(?:\\.\\d+)*|${LETTERS}|\\S`, 'gu');

/** Past this many differing tokens two texts count as rewritten, since the time grows with its square. */
const MAX_EDITS = 400;

/** Tokens that stand together in one text, and those that took their place in another. */
export interface Replacement {
  removed: string[];
  added: string[];
}

/** Words, numbers and single marks. */
export function tokensOf(text: string): string[] {
  return text.match(TOKEN) ?? [];
}

export function isWord(token: string): boolean {
  return /[\p{L}\p{N}]/u.test(token);
}

export function replacements(before: readonly string[], after: readonly string[]): Replacement[] {
  const parts = diffArrays([...before], [...after], { maxEditLength: MAX_EDITS });
  if (parts === undefined) return [{ removed: [...before], added: [...after] }];
  const found: Replacement[] = [];
  let open: Replacement | undefined;
  for (const { added, removed, value } of parts) {
    if (!added && !removed) open = undefined;
    else {
      if (open === undefined) found.push((open = { removed: [], added: [] }));
      open[added ? 'added' : 'removed'] = value;
    }
  }
  return found;
}

export function vocabularyOf(text: string): Set<string> {
  return new Set(tokensOf(text.toLowerCase()).filter(isWord));
}

/** From 0, when they share no word, to 1. */
export function similarity(one: ReadonlySet<string>, other: ReadonlySet<string>): number {
  if (one.size > other.size) return similarity(other, one);
  let shared = 0;
  for (const word of one) if (other.has(word)) shared++;
  return shared && (2 * shared) / (one.size + other.size);
}
