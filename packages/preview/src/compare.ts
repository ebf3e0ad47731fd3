import { createHash } from 'node:crypto';
import { memoize } from '@docs-review/core/collections/maps';
import type { ComparedSite } from '@docs-review/core/compare/page-version';
import type { Site } from '@docs-review/core/hugo/site';
import { choosePages } from '@docs-review/core/impact/choose-pages';
import { DEFAULT_MAX_PAGES } from '@docs-review/core/impact/find-impact';
import { isSuccess } from '@docs-review/core/page/page-source';
import type { Review, ReviewedPage } from '@docs-review/core/report/review';
import { compareSites, type SiteComparison } from '@docs-review/core/review/compare-sites';
import { count } from '@docs-review/core/text/plain';
import { addressOf } from '@docs-review/core/text/urls';
import type { Inspection } from './review-pages.ts';
import type { ServedSite } from './source/served-site.ts';

const LIVE_BASELINE =
  'The changes are those between the preview and the live site, which may differ for other reasons than this change.';

/** Whether two sites are compared whole, as two folders are, or only at the listed pages. */
export function comparesWhole(
  preview: ServedSite,
  { baseline, listedOnly }: Pick<Inspection, 'baseline' | 'listedOnly'>,
): boolean {
  return !listedOnly && preview.folder !== undefined && baseline?.folder !== undefined;
}

export function compareWithLive(
  preview: ServedSite,
  baseline: ServedSite,
  urls: readonly string[],
  inspection: Inspection,
): Promise<SiteComparison> {
  const { site, skip, onProgress } = inspection;
  const [base, head] = [baseline.folder, preview.folder];
  const folders = base && head && comparesWhole(preview, inspection) ? { base, head } : undefined;
  return compareSites(withDigests(baseline), withDigests(preview), urls, {
    site,
    skip,
    folders,
    onProgress: onProgress?.bind(null, 'Compared'),
  });
}

function withDigests(site: ServedSite): ComparedSite {
  const digest = memoize(async (url: string) => {
    const answer = await site.load(addressOf(site.base, url));
    return isSuccess(answer) && answer.body
      ? createHash('sha1').update(answer.body).digest('hex')
      : undefined;
  });
  return { ...site, digest };
}

/** The review with the pages that only the comparison found, and with each page marked as changed or not. */
export function withComparison(
  review: Review,
  { comparison, unreadable }: SiteComparison,
  baseline: ServedSite,
): Review {
  const statuses = new Map(comparison.pages.map(({ url, status }) => [url, status]));
  const listed = new Set(review.pages.map(({ url }) => url));
  const found = comparison.pages
    .filter(({ url, status }) => status !== 'removed' && !listed.has(url))
    .map(({ url }): ReviewedPage => ({ url, reason: 'rendered', screenshots: [] }));
  const uncompared = new Set(unreadable);
  const pages = [...review.pages, ...found].map((page) => ({
    ...page,
    changed: uncompared.has(page.url) ? undefined : (statuses.get(page.url) ?? 'removed') !== 'removed',
  }));
  const notes = [
    ...(baseline.isOnline && comparison.pages.length > 0 ? [LIVE_BASELINE] : []),
    ...(unreadable.length > 0
      ? [
          `${count(unreadable.length, 'page')} could not be read on one side, so ${unreadable.length === 1 ? 'its' : 'their'} changes are not shown: ${unreadable.slice(0, 5).join(', ')}`,
        ]
      : []),
  ];
  return {
    ...review,
    comparison,
    pages,
    total: review.total + found.length,
    notes: [...review.notes, ...notes],
  };
}

/** A sample for each change to the whole site, then the changed pages, and then the other listed ones. */
export function pagesToPhotograph(
  site: Site,
  { pages, comparison }: Review,
  maxPages: number = DEFAULT_MAX_PAGES,
): ReviewedPage[] {
  const byUrl = new Map(pages.map((page) => [page.url, page]));
  const fairly = (some: ReviewedPage[]): string[] =>
    choosePages(
      site,
      some.map(({ url, file = '', reason = 'rendered', via = '' }) => ({ url, file, reason, via })),
      maxPages,
    ).pages.map(({ url }) => url);
  const samples = comparison?.siteChanges.map((change) => change.samples) ?? [];
  const urls = new Set([
    ...samples.flatMap(([first]) => first ?? []),
    ...fairly(pages.filter(({ changed }) => changed)),
    ...samples.flat(),
    ...fairly(pages.filter(({ changed }) => !changed)),
  ]);
  return [...urls]
    .slice(0, maxPages || undefined)
    .map((url) => byUrl.get(url) ?? { url, reason: 'rendered', changed: false, screenshots: [] });
}
