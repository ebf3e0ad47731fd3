import { isWord, tokensOf } from '../../compare/words.ts';
import { replaceShortcodes } from '../../references/shortcodes.ts';

/** A link's address or label, an image, an entity and a tag. */
const NOT_SHOWN =
  /!\[[^\]]{0,300}\]|\]\([^)]{0,500}\)|\]\[[^\]]{0,100}\]|&#?\w{1,20};|<\/?[a-z][^<>]{0,500}>/gi;
const CODE_SPAN = /(`[^`]{0,500}`)/;

/** Words in lower case, each between spaces, so that `includes` finds whole words. */
export function wordsIn(text: string): string {
  return ` ${tokensOf(text.toLowerCase()).filter(isWord).join(' ')} `;
}

/** The words that a reader gets from a piece of Markdown, as `wordsIn` gives them, less what its shortcodes print. */
export function wordsShownBy(markdown: string): string {
  const parts = replaceShortcodes(markdown, () => ' ').split(CODE_SPAN);
  return wordsIn(parts.map((part, index) => (index % 2 ? part : part.replace(NOT_SHOWN, ' '))).join(' '));
}

/** Whether `shown` has all of `written` in order. Shortcodes may have put more words between. */
export function showsAll(shown: string, written: string): boolean {
  let at = 0;
  for (const word of written.match(/\S+/g) ?? []) {
    at = shown.indexOf(` ${word} `, at);
    if (at === -1) return false;
    at += word.length + 1;
  }
  return true;
}
