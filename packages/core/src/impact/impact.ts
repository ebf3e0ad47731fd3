import type { Finding } from '../findings/finding.ts';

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
  /** The title of the page's product. */
  product?: string;
}

/** What a change does to the published site. */
export interface Impact {
  pages: AffectedPage[];
  /** How many pages there were before the cap. */
  total: number;
  removed: { file: string; url: string }[];
  unpublished: { file: string; why: string }[];
  findings: Finding[];
}
