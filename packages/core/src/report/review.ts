import type { Finding } from '../rules/engine/finding.ts';
import type { Comparison } from '../compare/comparison.ts';
import type { AffectedPage, Impact } from '../impact/impact.ts';

/** A page to open. The more that is known of why, the more the report can say. */
export type PageToReview = Pick<AffectedPage, 'url'> & Partial<AffectedPage>;

export interface Size {
  width: number;
  height: number;
}

export interface Picture extends Size {
  /** From the report's folder. */
  file: string;
}

/** One page at one width. */
export interface Screenshot {
  viewport: string;
  after: Picture;
  /** The baseline's page, where it has one. */
  before?: Picture;
  changedPixels?: number;
  /** Only when some pixel differs. */
  difference?: Picture;
  /** The first few places where pixels differ, cut out of both pictures. */
  crops?: { before: Picture; after: Picture }[];
}

export interface ReviewedPage extends PageToReview {
  /** The page's URL on the preview, where that is of a commit which has it elsewhere. */
  servedAt?: string;
  /** The baseline has no such page. */
  isNew?: boolean;
  /** With a baseline: whether a reader would find the page new or different. */
  changed?: boolean;
  screenshots: Screenshot[];
}

/** All that the check run, the HTML report and the command tell. */
export interface Review extends Pick<Impact, 'removed' | 'unpublished' | 'untraced'> {
  /** How far the review looked: at the source alone, at the listed pages of a built site, or at two whole builds. */
  depth: 'source' | 'pages' | 'builds';
  /** Set when the review built the site itself: whole, only the listed pages, or in vain. */
  build?: 'full' | 'quick' | 'failed';
  /** The preview's URL, or its folder. Absent when a deployment was to give the URL, and did not. */
  preview?: string;
  /** Where a person can open the pages: the URL of a preview that is online. */
  linkBase?: string;
  /** Set when the findings were compared with a baseline. */
  baseline?: string;
  /** Why the pages could not be opened. */
  unavailable?: string;
  /** Why no page was looked for, as sentences. */
  skipped?: string;
  /** The commit under review, and what showed that the preview is of it. */
  commit?: { sha: string; proof?: string };
  pages: ReviewedPage[];
  /** How many pages the change affects, of which `pages` may be a part. */
  total: number;
  /** The product of any page of the site, also one that has a finding and is not among `pages`. */
  productAt?: (url: string) => string | undefined;
  /** What readers will see differently. Absent without a baseline. */
  comparison?: Comparison;
  /** The images that the changes are about, by address: their files in the report's folder. */
  images?: Record<'before' | 'after', Record<string, string>>;
  /** With a baseline, only those that it does not have. */
  findings: Finding[];
  /** Findings that the baseline has too. */
  existing: Finding[];
  /** Findings that only the baseline has. */
  fixed: Finding[];
  /** What was not checked, and why. */
  notes: string[];
}

/** A review that opened no page. What was found without opening any is still in it. */
export function skippedReview(reason: string, findings: Finding[]): Review {
  const none = { pages: [], total: 0, removed: [], unpublished: [], existing: [], fixed: [], notes: [] };
  return { ...none, depth: 'source', skipped: reason, findings };
}
