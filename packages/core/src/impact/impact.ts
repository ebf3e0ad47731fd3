import type { Page } from '../hugo/page.ts';
import type { Site } from '../hugo/site.ts';

/** Most telling first: the order in which pages are kept when the cap cuts. */
export const REASONS = [
  'changed',
  'shared',
  'mentioned',
  'cascade',
  'shortcode',
  'asset',
  'listed',
  'rule',
  'rendered',
] as const;
export type Reason = (typeof REASONS)[number];

export interface AffectedPage {
  /** The page's content file. For a page without one, such as a generated page, the changed file. */
  file: string;
  url: string;
  reason: Reason;
  /** The changed file that leads to this page. A page that the description mentions names its own file. */
  via: string;
  /** True when it stands for the pages that `via` may change, because the source does not tell which they are. */
  sample?: true;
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

/** The URL may be one that only the build knows, so it is kept even where the map has nothing. */
export function leadToUrl(site: Site, url: string, via: string): Lead {
  const target = site.targetAt(url);
  const page = target && 'page' in target ? target.page : { file: via, url };
  return { file: page.file, url: page.url, reason: 'rule', via };
}

/** What a change does to the published site. */
export interface Impact {
  pages: AffectedPage[];
  /** How many pages there were before the cap. */
  total: number;
  removed: RemovedPage[];
  unpublished: { file: string; why: string }[];
  /** Changed files that pages may show, though nothing in the source names them. Left out when there are none. */
  untraced?: string[];
}
