import { append, lazy, memoize } from '../collections/maps.ts';
import { withoutFences } from '../references/markdown/code.ts';
import { linksInSource, linksInValues, type SourceLink } from '../references/source-links.ts';
import { decodePath } from '../text/urls.ts';
import type { Passage } from './place.ts';

/** Past this many searches, it is quicker to parse a passage whole. */
const MAX_SEARCHES = 200;
const MAX_WORD = 100;
const BLANK_LINE = /(?<=\n)(?=[ \t]*\r?\n)/;
/** A definition is a link only if another paragraph refers to it. */
const DEFINITION = /^[ \t>]*\[[^^\]\n]{1,999}\]:/m;

interface Part {
  start: number;
  written: string;
}

/**
 * Gives the links of a passage that have this `lastWord`, in their order. Parsing is what tracing a link costs, so only
 * the paragraphs that have the word are parsed, each once.
 */
export function linkIndex({ file, text, holdsValues }: Passage): (word: string) => SourceLink[] {
  const linksByWord = memoize(({ start, written }: Part) => {
    const byWord = new Map<string, SourceLink[]>();
    for (const link of holdsValues ? linksInValues(written) : linksInSource(written, file))
      append(byWord, lastWord(link.target), { ...link, offset: start + link.offset });
    return byWord;
  });
  const whole: Part = { start: 0, written: text };
  const paragraphs = lazy(() => paragraphsOf(text));

  let searches = 0;
  const partsWith = (word: string): Part[] => {
    if (word === '' || ++searches > MAX_SEARCHES) return [whole];
    const pattern = new RegExp(`${word.slice(-MAX_WORD)}(?![a-z\\d])`, 'i');
    if (!pattern.test(text)) return [];
    if (holdsValues) return [whole];
    const parts = paragraphs().filter(({ written }) => pattern.test(written));
    return parts.some(({ written }) => DEFINITION.test(written)) ? [whole] : parts;
  };
  return (word) => partsWith(word).flatMap((part) => linksByWord(part).get(word) ?? []);
}

/** Those outside code blocks that may have a link. */
function paragraphsOf(text: string): Part[] {
  let end = 0;
  return withoutFences(text)
    .split(BLANK_LINE)
    .flatMap((written) => {
      end += written.length;
      return /[[<]|:\/\/|\{\{/.test(written) ? { start: end - written.length, written } : [];
    });
}

/** Whatever Hugo makes of an address, this stays. */
export function lastWord(address: string): string {
  const words = plainAddress(decodePath(address).replace(/#$/, '')).split(/[^a-z\d]+/);
  return words.findLast(Boolean) ?? '';
}

/** An address without what Hugo and its render hooks add or take away: `/a/_index.md?b#c` is `/a#c`. */
export function plainAddress(address: string): string {
  return address
    .replace(/\?[^#]*/, '')
    .replace(/(?:\/_?index)?(?:\.md|\.html)?\/?(?=#|$)/, '')
    .toLowerCase();
}
