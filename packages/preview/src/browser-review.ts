import type { Finding, Rule } from '@docs-review/core/rules/engine/finding';
import { compareWithBaseline, type Comparison } from '@docs-review/core/rules/engine/baseline';
import { EVIDENCE, type PageFinding } from '@docs-review/core/rules/engine/evidence';
import { ruleSwitch } from '@docs-review/core/rules/engine/rule-switch';
import type { Root } from '@docs-review/core/input/root';
import type { Screenshot } from '@docs-review/core/report/review';
import { pagesOf } from '@docs-review/core/report/verdict';
import type { Site } from '@docs-review/core/hugo/site';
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
  /** What the HTML rules found, which is not said twice. */
  known: { now: readonly PageFinding[]; before: readonly PageFinding[] };
  skip?: readonly Rule[];
  report?: Root;
  onProgress?: (done: number, total: number) => void;
}

export interface BrowserReview extends Comparison {
  screenshots: Map<string, Screenshot[]>;
  notes: string[];
}

export const NOT_BROWSED: BrowserReview = {
  introduced: [],
  existing: [],
  fixed: [],
  screenshots: new Map(),
  notes: [],
};

/** What only a browser shows. Its code is most of the bundle, so it loads here and only when needed. */
export async function reviewInBrowser(urls: string[], options: BrowserReviewOptions): Promise<BrowserReview> {
  const { site, preview, baseline, known, skip, report, onProgress } = options;
  const executables = findBrowsers();
  if (executables.length === 0) return { ...NOT_BROWSED, notes: [NO_BROWSER] };
  const { browse } = await import('./browser/browse.ts');

  const pages = urls
    .filter((url) => wasRead(url, known.now))
    .map((url) => ({ url, inBaseline: baseline.has.has(url) && wasRead(url, known.before) }));
  const { faults, baselineFaults, screenshots, notes } = await browse(pages, {
    executables,
    settings: site.config.browser,
    preview,
    baseline: baseline.site,
    report,
    onPage: (done) => onProgress?.(done, pages.length),
  });

  const isOn = ruleSwitch(site.config.inspect, skip);
  const worthSaying = (all: Finding[], said: readonly PageFinding[]): Finding[] =>
    all.filter((fault) => isOn(fault.rule, fault.url ?? '') && !said.some((one) => repeats(fault, one)));
  const { introduced, existing, fixed } = compareWithBaseline(
    worthSaying(faults, known.now),
    worthSaying(baselineFaults, known.before),
  );
  return {
    introduced: merged(introduced),
    existing: merged(existing),
    fixed: merged(fixed),
    screenshots,
    notes,
  };
}

function wasRead(url: string, findings: readonly PageFinding[]): boolean {
  return !findings.some((finding) => finding.url === url && finding[EVIDENCE]?.kind === 'unread');
}

function repeats({ url = '', rule, link }: Finding, known: PageFinding): boolean {
  if (!pagesOf(known).includes(url)) return false;
  if (link === undefined) return rule === 'empty-page' && known.rule === rule;
  const evidence = known[EVIDENCE];
  if (evidence?.kind === 'link') return known.link === link || evidence.target === `${link}#`;
  // A missed prefix is one finding, which lists its addresses.
  return known.link !== undefined && (known.excerpt?.includes(link) ?? false);
}

/** A fault of a layout shows on every page, and is one finding. */
export function merged(findings: readonly Finding[]): Finding[] {
  const groups = new Map<string, Finding & { pages: string[] }>();
  for (const finding of findings) {
    const key = JSON.stringify([finding.rule, finding.message, finding.excerpt]);
    const group = groups.get(key) ?? { ...finding, pages: [] };
    groups.set(key, { ...group, pages: [...new Set([...group.pages, ...pagesOf(finding)])] });
  }
  return [...groups.values()].map(({ pages, ...finding }) =>
    pages.length > 1 ? { ...finding, pages } : finding,
  );
}
