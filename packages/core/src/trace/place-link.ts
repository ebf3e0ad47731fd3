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

/**
 * Whatever Hugo makes of an address, its last word stays. So a passage is parsed only if it has that word, and only the
 * links that end in it are resolved. Each is done once, and a link costs the same however many others there are.
 */
export function linkPlacer(site: Site): LinkPlacer {
  const lowerCase = memoize(({ text }: Passage) => text.toLowerCase());
  const indexes = new Map<Passage, (word: string) => Map<string, Place[]>>();
  const placesIn = (passage: Passage, word: string): Map<string, Place[]> | [] => {
    const index = indexes.get(passage) ?? (lowerCase(passage).includes(word) && indexOf(site, passage));
    if (!index) return [];
    indexes.set(passage, index);
    return index(word);
  };

  return (evidence, passages, url) => {
    const wanted = keysOfShown(site, evidence, url);
    const words = [...new Set([evidence.href, evidence.target].map(lastWord))];
    const candidates = passages.flatMap((passage) => words.flatMap((word) => placesIn(passage, word)));
    for (const match of MATCHES) {
      const keys = [...new Set(wanted[match])].map((key) => `${match} ${key}`);
      const lists = candidates
        .flatMap((places) => keys.map((key) => places.get(key)))
        .filter((list) => list !== undefined);
      // Two different addresses that both end as the target does would make it a guess.
      if (match === 'relative' && new Set(lists.flat().map(({ address }) => address)).size > 1) return [];
      if (lists.length > 0) return lists.length === 1 ? (lists[0] ?? []) : lists.flat();
    }
    return [];
  };
}

/** Of the places in templates and data that fit a link. Which of them ran is not known, so its words have to tell. */
export function likeliestPlace(all: readonly Place[], words: string): Place | undefined {
  const named = all.filter(({ passage, offset = 0 }) => {
    const [restOfLine = ''] = passage.text.slice(offset, offset + WORDS_REACH).split('\n', 1);
    return words !== '' && restOfLine.includes(words);
  });
  const [first, ...rest] = named.length > 0 ? named : all;
  if (first === undefined || rest.some(({ passage }) => passage.file !== first.passage.file))
    return undefined;
  // The same link in two branches of a template is dead in both.
  return rest.length === 0 || named.length > 0 ? first : { passage: first.passage };
}

/** Gives the places of a passage's links that end in a word, by each key that they can be matched with. */
function indexOf(site: Site, passage: Passage): (word: string) => Map<string, Place[]> {
  const byWord = new Map<string, SourceLink[]>();
  for (const link of (passage.holdsValues ? linksInValues : linksInSource)(passage.text))
    append(byWord, lastWord(link.target), link);
  return memoize((word: string) => {
    const places = new Map<string, Place[]>();
    for (const link of byWord.get(word) ?? []) {
      const place = { passage, offset: link.offset, address: link.target };
      for (const [match, key] of keysOfWritten(site, passage.file, link))
        append(places, `${match} ${key}`, place);
    }
    return places;
  });
}

function lastWord(address: string): string {
  return (
    plain(decodePath(address).replace(/#$/, ''))
      .split(/[^a-z\d]+/)
      .findLast(Boolean) ?? ''
  );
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
