import { append } from '../collections/maps.ts';
import { LIMITS } from '../input/limits.ts';
import type { Ignored, Reference, RenderedPage } from '../page/rendered-page.ts';
import { detached } from '../text/plain.ts';
import { decodePath, urlKey } from '../text/urls.ts';
import { isAbsolute, type Locate } from './address.ts';
import { anchorOf } from './anchors.ts';
import { residueIn, type Link } from './link.ts';
import type { JudgedLink } from './policy.ts';

/** How many of the pages that show a menu's link are kept. */
const MENU_PAGES = 5;
const MAX_TEXT_LENGTH = 120;

export interface PageLinks {
  links: Link[];
  /** How many were over the limit. */
  cut: number;
}

/** `off` is the rules that the settings turn off for the page. */
export type LinkReader = (page: RenderedPage, url: string, locate: Locate, off: Ignored) => PageLinks;

/** A menu is the same on thousands of pages, so a reader gives each of its links for the first few only. */
export function linkReader(): LinkReader {
  const timesInMenus = new Map<string, number>();

  return (page, url, locate, off) => {
    const links: Link[] = [];
    const occurrences = new Map<string, number>();
    const inThisMenu = new Set<string>();
    let ids: Set<string> | undefined;

    const isKnownMenuLink = ({ href, ignored }: Reference): boolean => {
      const address = isAbsolute(href) || href.startsWith('#') ? undefined : locate(href);
      const target = address ? `${address.path}#${address.fragment}` : href;
      const key = (ignored ?? off) ? `${target}\n${ignored?.join()}\n${off?.join()}` : target;
      const times = timesInMenus.get(key) ?? 0;
      if (times === MENU_PAGES || inThisMenu.has(key)) return true;
      inThisMenu.add(key);
      timesInMenus.set(detached(key), times + 1);
      return false;
    };
    const leadsWithinPage = (href: string): boolean => {
      if (!href.startsWith('#') || page.baseHref !== undefined) return false;
      const anchor = anchorOf(href.slice(1));
      return anchor === undefined || (ids ??= new Set(page.anchors)).has(decodePath(anchor));
    };

    for (const reference of page.references) {
      const { kind, href, inContent } = reference;
      // Around the content, an empty address is for a script to fill in.
      if (href === '#' || (href === '' && !inContent) || href.startsWith('data:')) continue;
      if (leadsWithinPage(href) || (!inContent && isKnownMenuLink(reference))) continue;
      const isFaulty = href === '' || (kind !== 'asset' && residueIn(href) !== undefined);
      const address = isFaulty ? undefined : locate(href);
      if (address === undefined && !isFaulty) continue;
      const occurrence = inContent ? (occurrences.get(href) ?? 0) : 0;
      if (inContent) occurrences.set(href, occurrence + 1);
      links.push({
        origin: inContent ? 'content' : 'menu',
        kind,
        href: detached(href),
        address,
        url,
        text: detached(reference.text.trim().slice(0, MAX_TEXT_LENGTH)),
        occurrence,
        ignored: union(reference.ignored, off),
      });
    }
    if (links.length <= LIMITS.pageLinks) return { links, cut: 0 };
    const kept = new Set(links.toSorted((a, b) => rank(a) - rank(b)).slice(0, LIMITS.pageLinks));
    return { links: links.filter((link) => kept.has(link)), cut: links.length - kept.size };
  };
}

/** Lowest for the links whose findings would be the most severe. */
function rank({ origin, href, address, occurrence }: Link): number {
  if (origin === 'menu') return 4;
  if (occurrence) return 3;
  if (href.startsWith('#')) return 2;
  return address?.fragment ? 1 : 0;
}

function union(a: Ignored, b: Ignored): Ignored {
  if (a === undefined || b === undefined) return a ?? b;
  return a.length === 0 ? a : [...a, ...b];
}

/** One for each dead target, and one for a relative address that leads to another dead target from each page. */
export function mergeMenuLinks(judged: readonly JudgedLink[]): JudgedLink[] {
  return mergeBy(mergeBy(judged, deadTarget), ({ link }) => link.href);
}

function deadTarget({ link: { href, address }, verdict }: JudgedLink): string {
  if (address === undefined) return href;
  return urlKey(address.path) + (verdict.status === 'no-anchor' ? `#${address.fragment}` : '');
}

function mergeBy(judged: readonly JudgedLink[], keyOf: (judged: JudgedLink) => string): JudgedLink[] {
  const groups = new Map<string, JudgedLink[]>();
  for (const one of judged)
    append(groups, `${one.verdict.status}\n${one.link.ignored?.join()}\n${keyOf(one)}`, one);
  return [...groups.values()].flatMap((group) => {
    const pages = [...new Set(group.flatMap(({ link }) => link.pages ?? link.url ?? []))].slice(
      0,
      MENU_PAGES,
    );
    return group.slice(0, 1).map(({ link, verdict }) => ({ link: { ...link, pages }, verdict }));
  });
}
