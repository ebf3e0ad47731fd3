import { decodePath } from '../text/urls.ts';
import { blanked, perPassage, type Passage } from './place.ts';

/** Something in the source that could be the address of a link or an image. */
export interface Written {
  passage: Passage;
  offset: number;
  /** Not percent-encoded. */
  address: string;
}

/** A fence, to its end or the file's, or a code span. */
const CODE = /^[ \t>]{0,80}(`{3,9}|~{3,9})[^`\n]{0,200}\n(?:[^]*?^[ \t>]{0,80}\1|[^]*)|`[^`\n]+`/gm;
const ADDRESS = /(?:\{\{[^{}\n]{1,200}\}\}|[^\s()<>"'{]|\([^\s()]{0,100}\)){1,1000}/.source;
/** In a Markdown link, a link definition or front matter; then in HTML or a shortcode's parameter. */
const PLACES = [
  new RegExp(`(?:\\]\\(|\\]:|^ {0,40}(?:-|[\\w-]{1,40}:)(?= {1,9}[./#]))\\s{0,40}<?(${ADDRESS})`, 'gm'),
  /["']([\w./#{][^"'\s<>]{0,1000})(?=["'])/g,
];

/**
 * In the order of the text. A Markdown parser would miss those in shortcodes and front matter, and a string that
 * is no address does no harm, as it matches no link.
 */
export const addressesIn: (passage: Passage) => Written[] = perPassage(scan);

function scan(passage: Passage): Written[] {
  const text = passage.text.replace(CODE, blanked);
  return PLACES.flatMap((place) =>
    Array.from(text.matchAll(place), ({ index, 0: whole, 1: address = '' }) => ({
      passage,
      offset: index + whole.length - address.length,
      // Front matter may go on with a title: `- /a/, Title`.
      address: decodePath(address.replace(/,$/, '')),
    })),
  ).sort((a, b) => a.offset - b.offset);
}
