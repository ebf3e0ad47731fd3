import { append } from '../collections/maps.ts';
import { collapseWhitespace } from '../text/plain.ts';
import { urlKey } from '../text/urls.ts';
import type { ServedPage } from './page-version.ts';
import { similarity } from './words.ts';

/** What is kept of a page that only one build has. */
export interface LonePage {
  url: string;
  heading: string;
  blocks: Set<string>;
}

/** Of their blocks, two pages must share this much to be one page; or the lesser part, under the same heading. */
const ALIKE = { anyHeading: 0.6, sameHeading: 0.3 };
/** A block that so many pages have tells nothing of any. */
const MAX_SHARERS = 50;

export function lonePage({ url, page: { blocks, title } }: ServedPage): LonePage {
  const heading = collapseWhitespace(blocks.find(({ tag }) => tag === 'h1')?.text ?? title);
  return { url, heading, blocks: new Set(blocks.map(({ text }) => collapseWhitespace(text))) };
}

/**
 * The old URL of each added page that was there before. `aliases` gives where the new build sends the reader of an old
 * URL, and `boilerplate` is the text that the layout puts on any page.
 */
export function findMoves(
  removed: readonly LonePage[],
  added: readonly LonePage[],
  aliases: ReadonlyMap<string, string>,
  boilerplate: ReadonlySet<string>,
): Map<string, string> {
  const own = (page: LonePage): LonePage => ({
    ...page,
    blocks: new Set([...page.blocks].filter((text) => !boilerplate.has(text))),
  });
  const byKey = new Map(added.map((page) => [urlKey(page.url), own(page)]));
  const byBlock = new Map<string, LonePage[]>();
  for (const page of byKey.values()) for (const text of page.blocks) append(byBlock, text, page);

  const candidates = removed.map(own).flatMap((old) => {
    const aliased = aliases.has(old.url) ? byKey.get(urlKey(aliases.get(old.url) ?? '')) : undefined;
    const sharers = [...old.blocks]
      .map((text) => byBlock.get(text) ?? [])
      .filter(({ length }) => length <= MAX_SHARERS);
    return (aliased ? [aliased] : [...new Set(sharers.flat())]).flatMap((now) => {
      const score = similarity(old.blocks, now.blocks);
      const needed = old.heading === now.heading ? ALIKE.sameHeading : ALIKE.anyHeading;
      if (!aliased && score < needed) return [];
      return {
        from: old.url,
        to: now.url,
        score: score + (aliased ? 1 : 0) + similarity(partsOf(old), partsOf(now)) / 100,
      };
    });
  });
  const moves = new Map<string, string>();
  const taken = new Set<string>();
  for (const { from, to } of candidates.sort((a, b) => b.score - a.score)) {
    if (moves.has(to) || taken.has(from)) continue;
    moves.set(to, from);
    taken.add(from);
  }
  return moves;
}

/** Products share pages word for word, and then only the URL tells which went where. */
function partsOf({ url }: LonePage): Set<string> {
  return new Set(url.split('/'));
}
