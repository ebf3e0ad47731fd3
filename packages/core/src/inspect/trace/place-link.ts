import type { LinkEvidence } from '../evidence.ts';
import { decode } from '../links/address.ts';
import { blanked, offsetsOf, type Passage, type Place } from './place.ts';

/** What stands before an address in Markdown, in HTML, in a shortcode's parameter and in front matter. */
const OPENS_ADDRESS = /(?:\]\(\s*<?|\]:\s*<?|=|["']|^\s*(?:-|\w+:) +)$/;
const CLOSES_ADDRESS = /^(?:[\s)"'>,]|$)/;
const PLACEHOLDER_START = /\/[\w-]+$/;
/** A fence, to its end or the file's, or a code span. */
const CODE = /^[ \t>]*(```+|~~~+)[^`\n]*\n(?:[^]*?^[ \t>]*\1|[^]*)|`[^`\n]+`/gm;
const LOOK_BACK = 60;

/**
 * Where the source writes a link's address. Each such place has the same fault, so the page's first use of the
 * address is given the first of them, and so on.
 */
export function placeLink(
  { href, target, occurrence }: LinkEvidence,
  passages: readonly Passage[],
  productPath: string | undefined,
): Place | undefined {
  // A render hook or the preview's prefix may have changed the address on its way to the page.
  const spellings = new Set([href, decode(href), decode(target).replace(/#$/, '')]);
  const places = passages.flatMap((passage) =>
    [...spellings]
      .flatMap((address) => [
        ...written(passage.text, address),
        ...abbreviated(passage.text, address, productPath),
      ])
      .filter((offset) => !isInCode(passage, offset))
      .sort((a, b) => a - b)
      .map((offset) => ({ passage, offset })),
  );
  return places[occurrence] ?? places.at(-1);
}

const codeBlanked = new WeakMap<Passage, string>();

function isInCode(passage: Passage, offset: number): boolean {
  const text = codeBlanked.get(passage) ?? passage.text.replace(CODE, blanked);
  codeBlanked.set(passage, text);
  return text[offset] === ' ';
}

function written(text: string, address: string): number[] {
  return offsetsOf(text, address).filter((offset) => isWhole(text, offset, offset + address.length));
}

/** Shared content writes `/anything/version/` for the path of the page's product. */
function abbreviated(text: string, address: string, productPath: string | undefined): number[] {
  if (productPath === undefined || !address.startsWith(`/${productPath}/`)) return [];
  const rest = `/version${address.slice(productPath.length + 1)}`;
  return offsetsOf(text, rest).flatMap((offset) => {
    const start = offset - (PLACEHOLDER_START.exec(textBefore(text, offset))?.[0].length ?? 0);
    return start < offset && isWhole(text, start, offset + rest.length) ? [start] : [];
  });
}

function isWhole(text: string, start: number, end: number): boolean {
  if (!CLOSES_ADDRESS.test(text.slice(end, end + 1))) return false;
  const before = textBefore(text, start);
  return OPENS_ADDRESS.test(before) || OPENS_ADDRESS.test(before.slice(before.lastIndexOf('\n') + 1));
}

function textBefore(text: string, offset: number): string {
  return text.slice(Math.max(0, offset - LOOK_BACK), offset);
}
