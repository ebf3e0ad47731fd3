import type { ChangedPage } from '@docs-review/core/compare/comparison';
import type { RuleName } from '@docs-review/core/config/rule-names';
import type { Site } from '@docs-review/core/hugo/site';
import type { Root } from '@docs-review/core/input/root';
import type { Screenshot } from '@docs-review/core/report/review';
import { checkVisits } from '@docs-review/core/review/check-visits';
import type { RawFinding } from '@docs-review/core/rules/engine/finding';
import { RuleRunner } from '@docs-review/core/rules/engine/runner';
import type { Baseline } from './baseline.ts';
import { findBrowsers } from './browser/find-browser.ts';
import type { ServedSite } from './source/served-site.ts';

const NO_BROWSER =
  'No browser was found, so only the HTML rules ran and there are no screenshots. ' +
  'Install Chrome or Chromium, or set CHROME_PATH to one.';

export interface BrowserReviewOptions {
  site: Site;
  preview: ServedSite;
  baseline: Baseline;
  /** The pages that differ, of which a moved one is compared with its old URL. */
  changed?: readonly ChangedPage[];
  /** What the HTML rules found, which is not said twice. */
  known: { now: readonly RawFinding[]; before: readonly RawFinding[] };
  skip?: readonly RuleName[];
  report?: Root;
  onProgress?: (done: number, total: number) => void;
}

export interface BrowserReview {
  /** What only the browser found, on the preview and on the baseline. */
  now: RawFinding[];
  before: RawFinding[];
  screenshots: Map<string, Screenshot[]>;
  notes: string[];
}

export const NOT_BROWSED: BrowserReview = {
  now: [],
  before: [],
  screenshots: new Map(),
  notes: [],
};

/** What only a browser shows. Its code is most of the bundle, so it loads here and only when needed. */
export async function reviewInBrowser(urls: string[], options: BrowserReviewOptions): Promise<BrowserReview> {
  const { site, preview, baseline, changed = [], known, skip, report, onProgress } = options;
  const executables = findBrowsers();
  if (executables.length === 0) return { ...NOT_BROWSED, notes: [NO_BROWSER] };
  const { browse } = await import('./browser/browse.ts');

  const movedFrom = new Map(changed.map(({ url, from }) => [url, from]));
  const baselineUrlOf = (url: string): string | undefined =>
    movedFrom.get(url) ?? (baseline.has.has(url) && wasRead(url, known.before) ? url : undefined);
  const pages = urls
    .filter((url) => wasRead(url, known.now))
    .map((url) => ({ url, baselineUrl: baselineUrlOf(url) }));
  const {
    pages: seen,
    screenshots,
    notes,
  } = await browse(pages, {
    executables,
    settings: site.config.browser,
    preview,
    baseline: baseline.site,
    report,
    onPage: (done) => onProgress?.(done, pages.length),
  });

  const runner = new RuleRunner(site.config, skip);
  return {
    now: seen.flatMap(({ url, after }) => checkVisits(runner, url, after, known.now)),
    before: seen.flatMap(({ url, before }) => checkVisits(runner, url, before, known.before)),
    screenshots,
    notes,
  };
}

function wasRead(url: string, findings: readonly RawFinding[]): boolean {
  return !findings.some((finding) => finding.url === url && finding.evidence?.kind === 'unread');
}
