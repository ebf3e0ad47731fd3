import { createHash } from 'node:crypto';
import { memoize } from '@docs-review/core/collections/maps';
import type { ComparedSite } from '@docs-review/core/compare/page-version';
import type { Site } from '@docs-review/core/hugo/site';
import { choosePages } from '@docs-review/core/impact/choose-pages';
import { DEFAULT_MAX_PAGES } from '@docs-review/core/impact/find-impact';
import { hostFilesBefore } from '@docs-review/core/links/redirect-files';
import { isSuccess } from '@docs-review/core/page/page-source';
import type { Review, ReviewedPage } from '@docs-review/core/report/review';
import { compareSites, type SiteComparison } from '@docs-review/core/review/compare-sites';
import { addressOf } from '@docs-review/core/text/urls';
import { surveyBaseline, type Baseline } from './baseline.ts';
import type { Inspection } from './review-pages.ts';
import type { ServedSite } from './source/served-site.ts';

/** Whether two sites are compared whole, as two folders are, or only at the listed pages. */
export function comparesWhole(
  preview: ServedSite,
  { baseline, listedOnly }: Pick<Inspection, 'baseline' | 'listedOnly'>,
): boolean {
  return !listedOnly && preview.folder !== undefined && baseline?.folder !== undefined;
}

/** Learns which pages the baseline has, and how they differ. Without a baseline that can be read, nothing is compared. */
export async function compareWithLive(
  preview: ServedSite,
  listed: readonly ReviewedPage[],
  inspection: Inspection,
): Promise<{ baseline: Baseline; compared?: SiteComparison }> {
  const { site, change, skip, onProgress } = inspection;
  const pages = comparesWhole(preview, inspection) ? worthOpening(site, listed, inspection.maxPages) : listed;
  const urls = pages.map(({ url }) => url);
  const hostFiles = change && hostFilesBefore(site, change);
  const baseline = await surveyBaseline(inspection.baseline && { ...inspection.baseline, hostFiles }, urls);
  if (baseline.site === undefined) return { baseline };
  const [base, head] = [baseline.site.folder, preview.folder];
  const compared = await compareSites(withDigests(baseline.site), withDigests(preview), urls, {
    site,
    skip,
    folders: base && head && comparesWhole(preview, inspection) ? { base, head } : undefined,
    onProgress: onProgress?.bind(null, 'Compared'),
  });

  const surveyed = new Set(urls);
  const statuses = new Map(compared.comparison.pages.map(({ url, status }) => [url, status]));
  const samples = compared.comparison.siteChanges.flatMap((change) => change.samples);
  for (const url of [...compared.urls, ...samples]) {
    const status = statuses.get(url);
    if (status === 'moved') baseline.lacks.delete(url);
    else if (!surveyed.has(url)) baseline[status === 'added' ? 'lacks' : 'has'].add(url);
  }
  return { baseline, compared };
}

/** A data file or a template may reach thousands of pages. Those that it changes, the builds will tell. */
function worthOpening(
  site: Site,
  listed: readonly ReviewedPage[],
  maxPages: number = DEFAULT_MAX_PAGES,
): ReviewedPage[] {
  const picked = new Set(pickFairly(site, listed, maxPages));
  return listed.filter(
    ({ url, reason = 'changed' }) => picked.has(url) || reason === 'changed' || reason === 'shared',
  );
}

function pickFairly(site: Site, pages: readonly ReviewedPage[], maxPages: number): string[] {
  const leads = pages.map(({ url, file = '', reason = 'rendered', via = '' }) => ({
    url,
    file,
    reason,
    via,
  }));
  return choosePages(site, leads, maxPages).pages.map(({ url }) => url);
}

function withDigests(site: ServedSite): ComparedSite {
  const digest = memoize(async (url: string) => {
    const answer = await site.load(addressOf(site.base, url));
    if (!isSuccess(answer) || !answer.body) return undefined;
    // A stylesheet names its fonts and pictures by the address that the site was built for.
    const { href, pathname } = site.base;
    const content = url.endsWith('.css')
      ? String(answer.body).replaceAll(href, '/').replaceAll(pathname, '/')
      : answer.body;
    return createHash('sha1').update(content).digest('hex');
  });
  return { ...site, digest };
}

/** A sample for each change to the whole site, then the changed pages, and then the other listed ones. */
export function pagesToPhotograph(
  site: Site,
  { pages, comparison }: Review,
  maxPages: number = DEFAULT_MAX_PAGES,
): ReviewedPage[] {
  const byUrl = new Map(pages.map((page) => [page.url, page]));
  const samples = comparison?.siteChanges.map((change) => change.samples) ?? [];
  const urls = new Set([
    ...samples.flatMap(([first]) => first ?? []),
    ...pickFairly(
      site,
      pages.filter(({ changed }) => changed),
      maxPages,
    ),
    ...samples.flat(),
    ...pickFairly(
      site,
      pages.filter(({ changed }) => !changed),
      maxPages,
    ),
  ]);
  return [...urls]
    .slice(0, maxPages || undefined)
    .map(
      (url) => byUrl.get(url) ?? { url, reason: 'rendered', sample: true, changed: false, screenshots: [] },
    );
}
