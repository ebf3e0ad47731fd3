import { memoize } from '../collections/maps.ts';
import { anchorsIn, fitsPartialId, type Anchors } from '../references/markdown/anchors.ts';
import { idsInHtml } from '../references/markdown/html.ts';
import type { Page, SourceText } from '../hugo/page.ts';
import type { Site } from '../hugo/site.ts';
import { idsInLayouts, shortcodeMayMakeIds } from './template-ids.ts';

export interface PageAnchors {
  ids: string[];
  /** Whether the page may have an id that its text does not show. */
  mayHave: (id: string) => boolean;
}

/** Reads each page, and each shortcode's template, once. */
export function pageAnchorsReader(site: Site): (page: Page) => PageAnchors {
  const mayMakeIds = memoize((name: string) => shortcodeMayMakeIds(site, name));
  let layoutIds: Set<string> | undefined;
  return memoize((page: Page): PageAnchors => {
    const sources = site.sourcesOf(page).map((source) => anchorsOfSource(site, source));
    const known = sources.filter((anchors) => anchors !== undefined);
    const isOpen =
      known.length < sources.length || known.some(({ shortcodes: names }) => [...names].some(mayMakeIds));
    const partialIds = known.flatMap((anchors) => anchors.partialIds);
    return {
      ids: known.flatMap(({ ids }) => [...ids]),
      mayHave: (id) =>
        isOpen ||
        partialIds.some((parts) => fitsPartialId(id, parts)) ||
        (layoutIds ??= idsInLayouts(site)).has(id),
    };
  });
}

/** Undefined for a format that we do not read, such as AsciiDoc. */
export function anchorsOfSource(site: Site, { file, text, bodyStart }: SourceText): Anchors | undefined {
  const body = text.slice(bodyStart);
  if (/\.(md|markdown|mdown)$/i.test(file)) return anchorsIn(body, site.hugo.headingIdType);
  return /\.html?$/i.test(file) ? { ...anchorsIn(body), ids: new Set(idsInHtml(body)) } : undefined;
}
