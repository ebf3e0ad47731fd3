import type { Page } from '../hugo/page.ts';

/** Most telling first: the order in which pages are kept when the cap cuts. */
export const REASONS = ['changed', 'shared', 'mentioned', 'cascade', 'shortcode', 'asset', 'rule'] as const;
export type Reason = (typeof REASONS)[number];

export interface AffectedPage {
  /** The page's content file. For a page without one, such as a generated page, the changed file. */
  file: string;
  url: string;
  reason: Reason;
  /** The changed file that leads to this page. A page that the description mentions names its own file. */
  via: string;
  /** The title of the page's product, which resolve-review-urls adds. */
  product?: string;
}

export interface RemovedPage {
  file: string;
  /** The URL that it had. */
  url: string;
  why: string;
}

/** A route from a changed file to a page. A page can have several. */
export type Lead = Omit<AffectedPage, 'product'>;

export function leadsTo(pages: readonly Page[], reason: Reason, via: string): Lead[] {
  return pages.map(({ file, url }) => ({ file, url, reason, via }));
}

/** What a change does to the published site. */
export interface Impact {
  pages: AffectedPage[];
  /** How many pages there were before the cap. */
  total: number;
  removed: RemovedPage[];
  unpublished: { file: string; why: string }[];
}
