import { bySeverity, type Finding, type Rule } from '@docs-review/core/rules/engine/finding';
import type { Root } from '@docs-review/core/input/root';
import { compareWithBaseline } from '@docs-review/core/rules/engine/baseline';
import { inspectPages } from '@docs-review/core/review/inspect-pages';
import { traceFindings } from '@docs-review/core/trace/trace-findings';
import { productTitleOf } from '@docs-review/core/impact/page-product';
import type { PageToReview, Review, ReviewedPage } from '@docs-review/core/report/review';
import type { Site } from '@docs-review/core/hugo/site';
import { surveyBaseline } from './baseline.ts';
import { reviewInBrowser, merged, NOT_BROWSED } from './browser-review.ts';
import { addressOf, type ServedSite } from './source/served-site.ts';

export interface ReviewRequest {
  site: Site;
  pages: readonly PageToReview[];
  /** How many pages the change affects, when `pages` was cut. */
  total?: number;
  /** What is known to be wrong before any page is opened. */
  findings?: readonly Finding[];
  baseline?: ServedSite;
  screenshots: boolean;
  skip?: readonly Rule[];
  /** Where the screenshots go. */
  report?: Root;
  onProgress?: (stage: 'Inspected' | 'Photographed', done: number, total: number) => void;
}

/** Inspects the pages, looks at them, tells new faults from old, and traces them to their source. */
export async function reviewPreview(preview: ServedSite, request: ReviewRequest): Promise<Review> {
  const { site, skip, report, onProgress } = request;
  const unopened = unopenedReview(preview, request);
  const urls = unopened.pages.map(({ url }) => url);

  const baseline = await surveyBaseline(request.baseline, urls);
  const [now, before] = await Promise.all([
    inspectPages(preview, urls, { site, skip, onProgress: onProgress?.bind(null, 'Inspected') }),
    baseline.site ? inspectPages(baseline.site, [...baseline.has], { site, skip }) : [],
  ]);
  const read = compareWithBaseline(now, before);
  const seen = request.screenshots
    ? await reviewInBrowser(urls, {
        site,
        preview,
        baseline,
        known: { now, before },
        skip,
        report,
        onProgress: onProgress?.bind(null, 'Photographed'),
      })
    : NOT_BROWSED;

  const traced = traceFindings(site, read.introduced);
  // The map knows every page that links to a removed one, so its finding stands for the page's own.
  const isKnown = ({ rule, file, line }: Finding): boolean =>
    line !== undefined &&
    unopened.findings.some((known) => known.rule === rule && known.file === file && known.line === line);
  return {
    ...unopened,
    baseline: baseline.site?.name,
    pages: unopened.pages.map((page) => ({
      ...page,
      isNew: baseline.lacks.has(page.url),
      screenshots: seen.screenshots.get(page.url) ?? [],
    })),
    findings: [
      ...unopened.findings,
      ...traced.filter((finding) => !isKnown(finding)),
      ...seen.introduced,
    ].sort(bySeverity),
    existing: [...traceFindings(site, read.existing), ...seen.existing].sort(bySeverity),
    fixed: [...merged(read.fixed), ...seen.fixed].sort(bySeverity),
    notes: [...baseline.notes, ...seen.notes],
  };
}

/** All that can be told without the preview. */
export function unopenedReview(preview: ServedSite | undefined, request: ReviewRequest): Review {
  const { site, pages: all, total = 0, findings = [], skip = [] } = request;
  const seen = new Set<string>();
  const pages = all
    .filter(({ url }) => !seen.has(url) && seen.add(url))
    .map((page) => described(page, site, preview));
  return {
    preview: preview?.name,
    pages,
    total: total > all.length ? total : pages.length,
    findings: findings.filter(({ rule }) => !skip.includes(rule)),
    existing: [],
    fixed: [],
    notes: [],
  };
}

function described(page: PageToReview, site: Site, preview: ServedSite | undefined): ReviewedPage {
  return {
    ...page,
    product: page.product ?? productTitleOf(site, page),
    link: preview?.isOnline ? addressOf(preview.base, page.url).href : undefined,
    screenshots: [],
  };
}
