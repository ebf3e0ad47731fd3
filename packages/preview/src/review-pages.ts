import type { Change } from '@docs-review/core/change/change';
import { fileDiffs } from '@docs-review/core/change/diff-lines';
import type { RuleName } from '@docs-review/core/config/rule-names';
import type { Site } from '@docs-review/core/hugo/site';
import type { Root } from '@docs-review/core/input/root';
import { BuiltSite } from '@docs-review/core/links/built-site';
import type { Review } from '@docs-review/core/report/review';
import { applyComparison } from '@docs-review/core/review/apply-comparison';
import { checkEdits, unexplainedEdits } from '@docs-review/core/review/check-edits';
import { checkRemovals } from '@docs-review/core/review/check-removals';
import { explainComparison } from '@docs-review/core/review/explain-comparison';
import { withLinkFixes } from '@docs-review/core/review/fixes/link-fixes';
import { inspectPages } from '@docs-review/core/review/inspect-pages';
import { compareWithBaseline } from '@docs-review/core/rules/engine/baseline';
import { bySeverity } from '@docs-review/core/rules/engine/finding';
import { mergeFindings } from '@docs-review/core/rules/engine/fingerprint';
import { RuleRunner } from '@docs-review/core/rules/engine/runner';
import { placeFindings, traceFindings } from '@docs-review/core/trace/trace-findings';
import { saveChangedImages } from './changed-images.ts';
import { NOT_BROWSED, reviewInBrowser } from './browser-review.ts';
import { compareWithLive, pagesToPhotograph } from './compare.ts';
import type { ServedSite } from './source/served-site.ts';

const INHERITED =
  'Some findings that the baseline lacks are counted as old, because they are in files and on pages that this change does not touch.';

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

/** Compares a review's pages, inspects them, looks at them, tells new findings from old, and traces all to the source. */
export async function reviewPages(
  listed: Review,
  preview: ServedSite,
  inspection: Inspection,
): Promise<Review> {
  const { site, change, skip, report, onProgress } = inspection;
  const { baseline, compared } = await compareWithLive(preview, listed.pages, inspection);
  const urls = compared?.urls ?? listed.pages.map(({ url }) => url);
  const diffs = change && fileDiffs(site.root, change);
  const explanation = diffs && compared && explainComparison(site, diffs, compared, listed);
  const review = compared
    ? applyComparison(listed, compared, { site, explanation, isLive: baseline.site?.isOnline === true })
    : { ...listed, depth: 'pages' as const };

  const runner = new RuleRunner(site.config, skip);
  const answers = new BuiltSite(preview, site);
  const onBaseline = urls.filter((url) => baseline.has.has(url) || compared?.read.base.has(url));
  // A page under review is left to each side, which must be the first to read it.
  const reviewed = new Set(urls);
  const twinFor = (url: string): BuiltSite | undefined =>
    compared?.same?.has(url) && !reviewed.has(url) ? answers : undefined;
  const [now, before, hidden] = await Promise.all([
    inspectPages(preview, urls, {
      site,
      skip,
      answers,
      known: compared?.read.head,
      onProgress: onProgress?.bind(null, 'Inspected'),
    }),
    baseline.site
      ? inspectPages(baseline.site, onBaseline, {
          site,
          skip,
          known: compared?.read.base,
          answers: new BuiltSite(baseline.site, site, twinFor),
        })
      : [],
    checkEdits(diffs ?? [], {
      site,
      runner,
      source: preview,
      urls: preview.isOnline ? urls : undefined,
      groups: compared?.groups,
    }),
  ]);
  const isUncapped = review.depth === 'builds' || review.build !== undefined;
  const shown =
    inspection.screenshots && isUncapped
      ? pagesToPhotograph(site, review, inspection.maxPages)
      : review.pages;
  const seen = inspection.screenshots
    ? await reviewInBrowser(
        shown.map(({ url }) => url),
        {
          site,
          preview,
          baseline,
          changed: compared?.comparison.pages,
          known: { now, before },
          skip,
          report,
          onProgress: onProgress?.bind(null, 'Photographed'),
        },
      )
    : NOT_BROWSED;
  const { introduced, existing, fixed } = compareWithBaseline(
    [...now, ...seen.now],
    baseline.site && [...before, ...seen.before],
    diffs,
  );

  const lost = explanation?.unforeseenLosses ?? compared?.comparison.pages ?? [];
  const removed = await checkRemovals(lost, answers, runner);
  // The source's findings go first: they know every page that links to a removed one.
  const placed = placeFindings(site, [
    ...review.findings,
    ...removed,
    ...introduced,
    ...unexplainedEdits(hidden, introduced),
  ]);
  const { caused, inherited } = explanation?.sort(placed) ?? { caused: placed, inherited: [] };
  const pages = [...new Set([...review.pages, ...shown])];
  return {
    ...withLinks(review, preview),
    baseline: baseline.site?.name,
    images:
      report &&
      baseline.site &&
      (await saveChangedImages(
        review.comparison?.changes ?? [],
        { before: baseline.site, after: preview },
        report,
      )),
    total: review.total + pages.length - review.pages.length,
    pages: pages.map((page) => ({
      ...page,
      isNew: baseline.lacks.has(page.url),
      screenshots: seen.screenshots.get(page.url) ?? [],
    })),
    findings: mergeFindings(await withLinkFixes(caused, site, answers, compared?.comparison)).sort(
      bySeverity,
    ),
    existing: traceFindings(site, [...existing, ...inherited]).sort(bySeverity),
    fixed: mergeFindings(fixed).sort(bySeverity),
    notes: [...review.notes, ...(inherited.length > 0 ? [INHERITED] : []), ...baseline.notes, ...seen.notes],
  };
}

/** Names the preview, and where it is online links each page to it. */
export function withLinks(review: Review, preview: ServedSite): Review {
  return { ...review, preview: preview.name, linkBase: preview.isOnline ? preview.base.href : undefined };
}
