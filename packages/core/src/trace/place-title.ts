import { wordsOf } from './alignment.ts';
import type { Passage, Place } from './place.ts';

/** `title`, `linkTitle`, `seotitle` and the like, in YAML, TOML or JSON. */
const TITLE_LINE = /^[ \t]{0,20}"?\w{0,20}title"?[ \t]{0,20}[:=](.*)/gim;

/** The longest title in the front matter that the page's title holds, and that has `name` in it. */
export function placeTitle(title: string, name: string, frontMatters: readonly Passage[]): Place | undefined {
  const spaced = (text: string): string => ` ${wordsOf(text).join(' ')} `;
  return frontMatters
    .flatMap((passage) =>
      Array.from(passage.text.matchAll(TITLE_LINE), ({ index, 1: value = '' }) => ({
        passage,
        offset: index,
        words: spaced(value),
      })),
    )
    .filter(({ words }) => words.includes(spaced(name)) && spaced(title).includes(words))
    .sort((a, b) => b.words.length - a.words.length)[0];
}
