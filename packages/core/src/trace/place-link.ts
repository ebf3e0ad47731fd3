import { append, memoize } from '../collections/maps.ts';
import { isPageFormat } from '../hugo/content-tree.ts';
import type { Site } from '../hugo/site.ts';
import { VERSION_PLACEHOLDER } from '../links/address.ts';
import { graphOf } from '../references/graph.ts';
import { resolvePath } from '../references/resolve-path.ts';
import { linksInSource, linksInValues, type SourceLink } from '../references/source-links.ts';
import type { LinkEvidence } from '../rules/engine/evidence.ts';
import { decodePath } from '../text/urls.ts';
import type { Passage, Place } from './place.ts';

/** How an address in the source can turn into the one on the page, the surest first. */
const MATCHES = ['same', 'resolved', 'filled in', 'relative'] as const;
type Match = (typeof MATCHES)[number];

const WORDS_REACH = 300;

/** The places where some passages write the address of a link on the page at `url`, in their order. */
export type LinkPlacer = (evidence: LinkEvidence, passages: readonly Passage[], url: string) => Place[];

/** Each passage is indexed once, so a link costs the same however many others there are. */
export function linkPlacer(site: Site): LinkPlacer {
  const indexOf = memoize((passage: Passage) => {
    const places = new Map<string, Place[]>();
    for (const link of (passage.holdsValues ? linksInValues : linksInSource)(passage.text)) {
      const place = { passage, offset: link.offset, address: link.target };
      for (const [match, key] of keysOfWritten(site, passage.file, link))
        append(places, `${match} ${key}`, place);
    }
    return places;
  });

  return (evidence, passages, url) => {
    const wanted = keysOfShown(site, evidence, url);
    for (const match of MATCHES) {
      const lists = passages
        .flatMap((passage) =>
          [...new Set(wanted[match])].map((key) => indexOf(passage).get(`${match} ${key}`)),
        )
        .filter((list) => list !== undefined);
      // Two different addresses that both end as the target does would make it a guess.
      if (match === 'relative' && new Set(lists.flat().map(({ address }) => address)).size > 1) return [];
      if (lists.length > 0) return lists.length === 1 ? (lists[0] ?? []) : lists.flat();
    }
    return [];
  };
}

/** Whether the rest of a place's line has a link's words. */
export function isBesideWords({ passage, offset = 0 }: Place, words: string): boolean {
  const [rest = ''] = passage.text.slice(offset, offset + WORDS_REACH).split('\n', 1);
  return words !== '' && rest.includes(words);
}

function keysOfWritten(site: Site, file: string, { target, form }: SourceLink): [Match, string][] {
  const address = decodePath(target);
  const filledEnd = address.includes('}}') ? address.slice(address.lastIndexOf('}}') + 2) : undefined;
  if (filledEnd !== undefined)
    return /\w/.test(filledEnd) ? [['filled in', plain(filledEnd).replace(/^(?![/#])/, '/')]] : [];
  const keys: [Match, string][] = [['same', address]];
  if (VERSION_PLACEHOLDER.test(address))
    keys.push(['filled in', `product${plain(address.replace(VERSION_PLACEHOLDER, ''))}`]);
  if (address === '' || /^\w+:|^\/\//.test(address)) return keys;

  const [path = '', fragment = ''] = address.split(/(?=#)/);
  if (path !== '' && (form === 'ref' || isPageFormat(path))) {
    const files = resolvePath(site, graphOf(site).files, { written: path, user: file, patterns: [] });
    for (const { url } of files.flatMap((one) => site.content.pagesOf(one)))
      keys.push(['resolved', plain(url + fragment)]);
  }
  if (path.startsWith('/')) keys.push(['resolved', plain(address)]);
  else if (path !== '') keys.push(['relative', plain(`/${address.replace(/^(?:\.{1,2}\/)+/, '')}`)]);
  else if (form === 'ref') keys.push(['resolved', fragment.toLowerCase()]);
  return keys;
}

function keysOfShown(site: Site, evidence: LinkEvidence, url: string): Record<Match, string[]> {
  const target = decodePath(evidence.target).replace(/#$/, '');
  const whole = plain(target);
  const cuts = [...whole.matchAll(/[/#]|$/g)].map(({ index }) => index);
  const ends = cuts.map((cut) => whole.slice(cut));
  const inOwnProduct = cuts.filter(
    (cut) => cut > 0 && url.toLowerCase().startsWith(`${whole.slice(0, cut)}/`),
  );
  const language = site.hugo.languages.find(({ prefix }) => prefix !== '' && whole.startsWith(`${prefix}/`));
  const [path, fragment = ''] = whole.split(/(?=#)/);
  return {
    same: [decodePath(evidence.href), target],
    resolved: [whole, whole.slice(language?.prefix.length ?? 0), ...(path === plain(url) ? [fragment] : [])],
    'filled in': [...ends, ...inOwnProduct.map((cut) => `product${whole.slice(cut)}`)],
    relative: ends,
  };
}

/** An address without what Hugo and its render hooks add or take away: `/a/_index.md?b#c` is `/a#c`. */
function plain(address: string): string {
  return address
    .replace(/\?[^#]*/, '')
    .replace(/(?:\/_?index)?(?:\.md|\.html)?\/?(?=#|$)/, '')
    .toLowerCase();
}
