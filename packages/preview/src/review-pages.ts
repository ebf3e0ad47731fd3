import type { Change } from '@docs-review/core/change/change';
import type { RuleName } from '@docs-review/core/config/rule-names';
import type { Site } from '@docs-review/core/hugo/site';
import type { Root } from '@docs-review/core/input/root';
import { BuiltSite } from '@docs-review/core/links/built-site';
import { hostFilesBefore } from '@docs-review/core/links/redirect-files';
import type { Review } from '@docs-review/core/report/review';
import { withLinkFixes } from '@docs-review/core/review/fixes/link-fixes';
import { inspectPages } from '@docs-review/core/review/inspect-pages';
import { compareWithBaseline } from '@docs-review/core/rules/engine/baseline';
import { bySeverity } from '@docs-review/core/rules/engine/finding';
import { mergeFindings } from '@docs-review/core/rules/engine/fingerprint';
import { placeFindings, traceFindings } from '@docs-review/core/trace/trace-findings';
import { learnFrom, surveyBaseline } from './baseline.ts';
import { comparesWhole, compareWithLive, pagesToPhotograph, withComparison } from './compare.ts';
import { NOT_BROWSED, reviewInBrowser } from './browser-review.ts';
import { type ServedSite } from './source/served-site.ts';

/** How to look at a built site. */
export interface Inspection {
  site: Site;
  change?: Change;
  baseline?: ServedSite;
  /** Compare only the listed pages, even of two folders. */
  listedOnly?: boolean;
  screenshots: boolean;
  /** When whole builds are compared, the cap on screenshots. 0 means none. */
  maxPages?: number;
  skip?: readonly RuleName[];
  report?: Root;
  onProgress?: (stage: string, done: number, total: number) => void;
}

/** Inspects a review's pages, looks at them, tells new findings from old, and traces them to their source. */
export async function reviewPages(
  listed: Review,
  preview: ServedSite,
  inspection: Inspection,
): Promise<Review> {
  const { site, skip, report, onProgress } = inspection;
  const asked = listed.pages.map(({ url }) => url);
  const hostFiles = inspection.change && hostFilesBefore(site, inspection.change);
  const baseline = await surveyBaseline(inspection.baseline && { ...inspection.baseline, hostFiles }, asked);
  const compared = baseline.site && (await compareWithLive(preview, baseline.site, asked, inspection));
  const review = compared && baseline.site ? withComparison(listed, compared, baseline.site) : listed;
  const isWhole = compared !== undefined && comparesWhole(preview, inspection);
  const urls = compared?.urls ?? asked;
  if (compared) learnFrom(compared, baseline, asked);

  const answers = new BuiltSite(preview, site);
  const [now, before] = await Promise.all([
    inspectPages(preview, urls, {
      site,
      skip,
      answers,
      known: compared?.read.head,
      onProgress: onProgress?.bind(null, 'Inspected'),
    }),
    baseline.site
      ? inspectPages(
          baseline.site,
          urls.filter((url) => baseline.has.has(url) || compared?.read.base.has(url)),
          { site, skip, known: compared?.read.base },
        )
      : [],
  ]);
  const shown =
    inspection.screenshots && (isWhole || review.build)
      ? pagesToPhotograph(site, review, inspection.maxPages)
      : review.pages;
  const seen = inspection.screenshots
    ? await reviewInBrowser(
        shown.map(({ url }) => url),
        {
          site,
          preview,
          baseline,
          known: { now, before },
          skip,
          report,
          onProgress: onProgress?.bind(null, 'Photographed'),
        },
      )
    : NOT_BROWSED;
  const { introduced, existing, fixed } = compareWithBaseline(
    [...now, ...seen.now],
    [...before, ...seen.before],
  );

  // The source's findings go first: they know every page that links to a removed one.
  const placed = placeFindings(site, [...review.findings, ...introduced]);
  const linked = withLinks({ ...review, pages: [...new Set([...review.pages, ...shown])] }, preview);
  return {
    ...linked,
    depth: isWhole ? 'builds' : 'pages',
    total: isWhole ? linked.pages.length : review.total,
    baseline: baseline.site?.name,
    pages: linked.pages.map((page) => ({
      ...page,
      isNew: baseline.lacks.has(page.url),
      screenshots: seen.screenshots.get(page.url) ?? [],
    })),
    findings: mergeFindings(await withLinkFixes(placed, site, answers, compared?.comparison)).sort(
      bySeverity,
    ),
    existing: traceFindings(site, existing).sort(bySeverity),
    fixed: mergeFindings(fixed).sort(bySeverity),
    notes: [...review.notes, ...baseline.notes, ...seen.notes],
  };
}

/** Names the preview, and where it is online links each page to it. */
export function withLinks(review: Review, preview: ServedSite): Review {
  return { ...review, preview: preview.name, linkBase: preview.isOnline ? preview.base.href : undefined };
}
