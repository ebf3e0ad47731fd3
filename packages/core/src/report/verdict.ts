import { SEVERITIES, type Finding, type Severity } from '../rules/engine/finding.ts';
import type { Reason } from '../impact/impact.ts';
import { count } from '../text/plain.ts';
import type { Review, ReviewedPage, Screenshot, Size } from './review.ts';

// The sentences that the check run, the HTML report and the command share. All are plain text.

export const SEVERITY_TITLES: Record<Severity, string> = {
  blocking: 'Blocking',
  warning: 'Warnings',
  info: 'Notices',
};

const SEVERITY_NOUNS: Record<Severity, string> = {
  blocking: 'blocking fault',
  warning: 'warning',
  info: 'notice',
};

const REASON_WORDS: Record<Exclude<Reason, 'mentioned'>, string> = {
  changed: 'from',
  shared: 'shares',
  cascade: 'inherits from',
  shortcode: 'uses',
  asset: 'embeds',
  rule: 'a sample for',
};

/** "1 new blocking fault, 2 new warnings, 1 fixed in 5 pages". Old faults are not counted. */
export function verdict({ unavailable, build, baseline, findings, fixed, pages }: Review): string {
  if (build === 'failed') return 'The site does not build';
  if (unavailable !== undefined) return 'The preview was not ready';
  const age = baseline === undefined ? '' : 'new ';
  const amounts = withSeverity(findings).map(([severity, some]) =>
    count(some.length, age + SEVERITY_NOUNS[severity]),
  );
  const found = amounts.join(', ') || `No ${age}faults`;
  const mended = fixed.length > 0 ? `, ${fixed.length} fixed` : '';
  return `${found}${mended}${pages.length === 0 ? ', and no page to open' : ` in ${count(pages.length, 'page')}`}`;
}

/** Most serious first, without the severities that nothing has. */
export function withSeverity(findings: readonly Finding[]): [Severity, Finding[]][] {
  return SEVERITIES.map((severity): [Severity, Finding[]] => [
    severity,
    findings.filter((finding) => finding.severity === severity),
  ]).filter(([, some]) => some.length > 0);
}

/** What a reader must know before trusting the verdict. */
export function caveats({ commit, unavailable, pages, total, notes }: Review): string[] {
  const unverified = commit !== undefined && commit.proof === undefined && unavailable === undefined;
  return [
    ...(unverified
      ? [
          `Freshness is unverified: no commit marker or deployment shows that the preview is of ${commit.sha.slice(0, 7)}, ` +
            'so it may be of an earlier commit. Add the docs-review-commit.html partial to the site to be sure.',
        ]
      : []),
    ...(total > pages.length
      ? [`The change affects ${count(total, 'page')}. The list was cut to the ${pages.length} most telling.`]
      : []),
    ...notes,
  ];
}

export const NO_PRODUCT = 'Other pages';

/** Products in the order of their names, and the pages of none last. */
export function byProduct(pages: readonly ReviewedPage[]): [string, ReviewedPage[]][] {
  const names = [...new Set(pages.map(({ product }) => product))].sort();
  return names.map((name) => [name ?? NO_PRODUCT, pages.filter(({ product }) => product === name)]);
}

/** Why the page is in the list, as words and the file that they lead up to. */
export function whyReviewed({ reason, via, file }: ReviewedPage): [words: string, file?: string] {
  if (reason === 'mentioned') return ['named in the description'];
  if (reason !== undefined && via !== undefined) return [REASON_WORDS[reason], via];
  return file === undefined ? [''] : ['from', file];
}

/** "0.4% of pixels differ, size 1280 × 901 (was 1280 × 900)". Undefined when there was nothing to compare with. */
export function describeChange({ before, after, changedPixels }: Screenshot): string | undefined {
  if (before === undefined || changedPixels === undefined) return undefined;
  if (changedPixels === 0) return 'no pixel differs';
  const area = Math.max(before.width, after.width) * Math.max(before.height, after.height);
  const percent = (100 * changedPixels) / area;
  const share = percent < 0.1 ? 'under 0.1' : percent.toFixed(1);
  const resized = sizeOf(before) === sizeOf(after) ? '' : `, size ${sizeOf(after)} (was ${sizeOf(before)})`;
  return `${share}% of pixels differ${resized}`;
}

function sizeOf({ width, height }: Size): string {
  return `${width} × ${height}`;
}
