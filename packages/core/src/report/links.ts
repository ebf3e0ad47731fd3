import type { Place } from '../input/input-error.ts';
import { addressOf } from '../text/urls.ts';
import type { Review } from './review.ts';

export type SourceLinker = (place: Place) => string;

/** Where a reader can open what a report names. */
export interface Links {
  source?: SourceLinker;
  /** Undefined when the site is only in a folder. */
  page: (url: string, anchor?: string) => string | undefined;
}

export function linksOf({ linkBase, pages }: Review, source?: SourceLinker): Links {
  const base = linkBase === undefined ? undefined : new URL(linkBase.replace(/\/*$/, '/'));
  const servedAt = new Map(pages.map((page) => [page.url, page.servedAt]));
  return {
    source,
    page: (url, anchor) =>
      base &&
      addressOf(base, servedAt.get(url) ?? url).href + (anchor ? `#${encodeURIComponent(anchor)}` : ''),
  };
}
