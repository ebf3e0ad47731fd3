import type { Change } from '@docs-review/core/change/change';
import type { RuleName } from '@docs-review/core/config/rule-names';
import type { Site } from '@docs-review/core/hugo/site';
import { siteNotes } from '@docs-review/core/hugo/site-notes';
import { DEFAULT_MAX_PAGES } from '@docs-review/core/impact/find-impact';
import { productTitleOf } from '@docs-review/core/impact/page-product';
import type { Root } from '@docs-review/core/input/root';
import { changesAppearance, type Screenshots } from '@docs-review/core/report/appearance';
import type { PageToReview, Review } from '@docs-review/core/report/review';
import { mapChange, type MappedChange } from '@docs-review/core/review/map-change';
import type { Finding } from '@docs-review/core/rules/engine/finding';
import { RuleRunner } from '@docs-review/core/rules/engine/runner';
import { comparesWhole } from './compare.ts';
import { reviewBuilds, type BuildRequest } from './review-builds.ts';
import { reviewCommit } from './review-commit.ts';
import { reviewPages, type Inspection } from './review-pages.ts';
import type { ServedSite } from './source/served-site.ts';
import type { Waiting } from './wait/wait.ts';

/** Pages that the caller has chosen, with what it already knows to be wrong. */
export interface Listing extends Partial<Omit<MappedChange, 'pages' | 'findings'>> {
  pages: readonly PageToReview[];
  /** How many pages the change affects, when `pages` was cut. */
  total?: number;
  findings?: readonly Finding[];
}

export interface ReviewRequest {
  site: Site;
  change?: Change;
  /** Without one, the pages are worked out from `change`. */
  listing?: Listing;
  /** 0 means no cap. */
  maxPages?: number;
  /** The built site, or how to wait for it. Without one, only the source is read. */
  preview?: ServedSite | Waiting;
  baseline?: ServedSite;
  /** Compare only the listed pages, even of two folders. */
  listedOnly?: boolean;
  /** Build the preview and the baseline, in place of being given them. */
  build?: BuildRequest;
  screenshots?: Screenshots;
  skip?: readonly RuleName[];
  /** Where the screenshots go. */
  report?: Root;
  onProgress?: Inspection['onProgress'];
}

/** The one review, for the command and the action. A review with no pages is an ordinary one. */
export async function runReview(request: ReviewRequest): Promise<Review> {
  const { site, change, preview, build, screenshots = 'auto' } = request;
  // Builds are compared with no cap, so the source has to give its reasons for every page.
  const isUncapped = build ?? (preview && !('locate' in preview) && comparesWhole(preview, request));
  const review = await reviewSource(isUncapped ? { ...request, maxPages: 0 } : request);
  const inspection: Inspection = {
    ...request,
    screenshots:
      screenshots === 'auto' ? changesAppearance(site, change?.files ?? []) : screenshots === 'true',
  };
  if (build) return reviewBuilds(review, build, inspection);
  if (preview === undefined) return review;
  if (!('locate' in preview)) return reviewPages(review, preview, inspection);
  // Nobody should wait for a preview of which no page is wanted.
  return review.pages.length === 0 ? review : reviewCommit(review, preview, inspection);
}

/** All that can be told without a built site. */
async function reviewSource(request: ReviewRequest): Promise<Review> {
  const { site, change, listing, preview, maxPages = DEFAULT_MAX_PAGES, skip } = request;
  const redirectsFile = preview && 'base' in preview ? preview.redirectsFile : undefined;
  const mapped: Listing | undefined =
    listing ?? (change && (await mapChange(site, change, maxPages, redirectsFile)));
  const { pages: all, total = 0, findings = [] } = mapped ?? { pages: [] };
  const seen = new Set<string>();
  const pages = all
    .filter(({ url }) => !seen.has(url) && seen.add(url))
    .map((page) => ({ ...page, product: page.product ?? productTitleOf(site, page), screenshots: [] }));
  return {
    depth: 'source',
    pages,
    total: total > all.length ? total : pages.length,
    removed: mapped?.removed ?? [],
    unpublished: mapped?.unpublished ?? [],
    untraced: mapped?.untraced,
    productAt: (url) => productTitleOf(site, { url }),
    findings: new RuleRunner(site.config, skip).keep(findings),
    existing: [],
    fixed: [],
    notes: siteNotes(site, findings),
  };
}
