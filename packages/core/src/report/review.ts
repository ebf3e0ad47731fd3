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
}

export interface ReviewedPage extends PageToReview {
  /** Where a person can open it. A page in a folder has no such address. */
  link?: string;
  /** The baseline has no such page. */
  isNew?: boolean;
  /** With a baseline: whether a reader would find the page new or different. */
  changed?: boolean;
  screenshots: Screenshot[];
}

/** All that the check run, the HTML report and the command tell. */
export interface Review extends Pick<Impact, 'removed' | 'unpublished'> {
  /** How far the review looked: at the source alone, at the listed pages of a built site, or at two whole builds. */
  depth: 'source' | 'pages' | 'builds';
  /** Set when the review built the site itself: whole, only the listed pages, or in vain. */
  build?: 'full' | 'quick' | 'failed';
  /** The preview's URL, or its folder. Absent when a deployment was to give the URL, and did not. */
  preview?: string;
  /** Set when the findings were compared with a baseline. */
  baseline?: string;
  /** Why the pages could not be opened. */
  unavailable?: string;
  /** The commit under review, and what showed that the preview is of it. */
  commit?: { sha: string; proof?: string };
  pages: ReviewedPage[];
  /** How many pages the change affects, of which `pages` may be a part. */
  total: number;
  /** What readers will see differently. Absent without a baseline. */
  comparison?: Comparison;
  /** With a baseline, only those that it does not have. */
  findings: Finding[];
  /** Faults that the baseline has too. */
  existing: Finding[];
  /** Faults that only the baseline has. */
  fixed: Finding[];
  /** What was not checked, and why. */
  notes: string[];
}
