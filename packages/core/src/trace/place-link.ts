import { append, memoize } from '../collections/maps.ts';
import { isPageFormat } from '../hugo/content-tree.ts';
import type { Site } from '../hugo/site.ts';
import { VERSION_PLACEHOLDER } from '../links/address.ts';
import { graphOf } from '../references/graph.ts';
import { resolvePath } from '../references/resolve-path.ts';
import { shortcodeCalls } from '../references/shortcodes.ts';
import type { SourceLink } from '../references/source-links.ts';
import type { LinkEvidence } from '../rules/engine/evidence.ts';
import { decodePath } from '../text/urls.ts';
import { lastWord, linkIndex, plainAddress } from './link-index.ts';
import type { Passage, Place } from './place.ts';

/** How an address in the source can turn into the one on the page, the surest first. */
const MATCHES = ['same', 'resolved', 'filled in', 'relative'] as const;
type Match = (typeof MATCHES)[number];

const WORDS_REACH = 300;

/** The places where some passages write the address of a link on the page at `url`, in their order. */
export type LinkPlacer = (evidence: LinkEvidence, passages: readonly Passage[], url: string) => Place[];

/** Each link of a passage is resolved at most once, so a link costs the same however many others there are. */
export function linkPlacer(site: Site): LinkPlacer {
  const placesIn = memoize((passage: Passage) => {
    const linksEndingIn = linkIndex(passage);
    const known = new Map<string, Map<string, Place[]>>();
    return (word: string): Map<string, Place[]> | [] => {
      const links = known.has(word) ? [] : linksEndingIn(word);
      if (links.length > 0) known.set(word, placesByKey(site, passage, links));
      return known.get(word) ?? [];
    };
  });

  return (evidence, passages, url) => {
    const wanted = keysOfShown(site, evidence, url);
    const words = [...new Set([evidence.href, evidence.target].map(lastWord))];
    const candidates = passages.flatMap((passage) => words.flatMap(placesIn(passage)));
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

/** A shortcode that looks a page up gives an empty address when there is none, so these are the arguments that name none. */
export function placesOfUnknownPages(site: Site, passage: Passage): Place[] {
  const { templates, files } = graphOf(site);
  const looksPageUp = (name: string): boolean =>
    templates.named('shortcode', name).some(({ file }) => site.content.textOf(file).includes('GetPage'));
  const namesNoPage = (written: string): boolean =>
    /^[^\s:]*\/[^\s:]+$/.test(written) &&
    site.targetAt(written.replace(/^\/?/, '/'))?.kind !== 'page' &&
    resolvePath(site, files, { written, user: passage.file, patterns: [] }).length === 0;
  return shortcodeCalls(passage.text)
    .flatMap(({ name, args }) => (looksPageUp(name) ? args : []))
    .filter(({ value }) => namesNoPage(value))
    .map(({ value, offset }) => ({ passage, offset, address: value }));
}

function placesByKey(site: Site, passage: Passage, links: readonly SourceLink[]): Map<string, Place[]> {
  const places = new Map<string, Place[]>();
  for (const link of links) {
    const place = { passage, offset: link.offset, address: link.target };
    for (const [match, key] of keysOfWritten(site, passage.file, link))
      append(places, `${match} ${key}`, place);
  }
  return places;
}

function keysOfWritten(site: Site, file: string, { target, form }: SourceLink): [Match, string][] {
  const address = decodePath(target);
  const filledEnd = address.includes('}}') ? address.slice(address.lastIndexOf('}}') + 2) : undefined;
  if (filledEnd !== undefined)
    return /\w/.test(filledEnd) ? [['filled in', plainAddress(filledEnd).replace(/^(?![/#])/, '/')]] : [];
  const keys: [Match, string][] = [['same', address]];
  if (VERSION_PLACEHOLDER.test(address))
    keys.push(['filled in', `product${plainAddress(address.replace(VERSION_PLACEHOLDER, ''))}`]);
  if (address === '' || /^\w+:|^\/\//.test(address)) return keys;

  const [path = '', fragment = ''] = address.split(/(?=#)/);
  if (path !== '' && (form === 'ref' || isPageFormat(path))) {
    const files = resolvePath(site, graphOf(site).files, { written: path, user: file, patterns: [] });
    for (const { url } of files.flatMap((one) => site.content.pagesOf(one)))
      keys.push(['resolved', plainAddress(url + fragment)]);
  }
  if (path.startsWith('/')) keys.push(['resolved', plainAddress(address)]);
  else if (path !== '') keys.push(['relative', plainAddress(`/${address.replace(/^(?:\.{1,2}\/)+/, '')}`)]);
  else if (form === 'ref') keys.push(['resolved', fragment.toLowerCase()]);
  return keys;
}

function keysOfShown(site: Site, evidence: LinkEvidence, url: string): Record<Match, string[]> {
  const target = decodePath(evidence.target).replace(/#$/, '');
  const whole = plainAddress(target);
  const cuts = [...whole.matchAll(/[/#]|$/g)].map(({ index }) => index);
  const ends = cuts.map((cut) => whole.slice(cut));
  const inOwnProduct = cuts.filter(
    (cut) => cut > 0 && url.toLowerCase().startsWith(`${whole.slice(0, cut)}/`),
  );
  const language = site.hugo.languages.find(({ prefix }) => prefix !== '' && whole.startsWith(`${prefix}/`));
  const [path, fragment = ''] = whole.split(/(?=#)/);
  return {
    same: [decodePath(evidence.href), target],
    resolved: [
      whole,
      whole.slice(language?.prefix.length ?? 0),
      ...(path === plainAddress(url) ? [fragment] : []),
    ],
    'filled in': [...ends, ...inOwnProduct.map((cut) => `product${whole.slice(cut)}`)],
    relative: ends,
  };
}
