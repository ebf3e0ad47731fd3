import { pageCount, untracedNote } from '../impact/describe.ts';
import { SEVERITIES, type Finding, type Severity } from '../rules/engine/finding.ts';
import { count } from '../text/plain.ts';
import type { Review } from './review.ts';
import { differingWidths } from './wording.ts';

const SEVERITY_NOUNS: Record<Severity, string> = {
  blocking: 'blocking finding',
  warning: 'warning',
  info: 'notice',
};

const QUICK =
  'This was a quick build of the pages that the source points to. No other page was built, compared or checked, ' +
  'and links to other pages were checked against the source.';

/** "1 new warning, 1 fixed; 2 changes on 5 pages". It never sounds like an all-clear for what was not looked at. */
export function verdict(review: Review): string {
  return verdictParts(review).join('; ');
}

/** What was found and, where that is known, what changed. */
export function verdictParts(review: Review): [found: string, changed?: string] {
  const { depth, build, unavailable, skipped, baseline, findings, fixed, pages } = review;
  if (build === 'failed') return ['The site does not build'];
  if (unavailable !== undefined) return ['The preview was not ready'];
  if (skipped !== undefined && findings.length === 0) return ['Skipped'];
  const age = baseline === undefined ? '' : 'new ';
  const amounts = withSeverity(findings).map(([severity, some]) =>
    count(some.length, age + SEVERITY_NOUNS[severity]),
  );
  const found =
    (amounts.join(', ') || `No ${age}findings`) + (fixed.length > 0 ? `, ${fixed.length} fixed` : '');
  if (depth === 'source' || (depth === 'pages' && pages.length === 0))
    return [`${found} in the source`, 'no built page was checked'];
  const where = depth === 'builds' ? '' : ` in ${count(pages.length, 'page')}`;
  const how = build === 'quick' ? ' of a quick build' : '';
  return [found + where + how, ...whatChanged(review)];
}

function whatChanged({ comparison, pages }: Review): [string?] {
  if (comparison === undefined) return [];
  const { changes, siteChanges } = comparison;
  const edited = new Set(changes.flatMap((change) => change.pages)).size;
  const whole = (['added', 'moved', 'removed'] as const).flatMap((status) => {
    const amount = comparison.pages.filter((page) => page.status === status).length;
    return amount > 0 ? `${count(amount, 'page')} ${status}` : [];
  });
  const parts = [
    ...(changes.length > 0 ? [`${count(changes.length, 'change')} on ${count(edited, 'page')}`] : []),
    ...whole,
    ...(siteChanges.length > 0 ? [count(siteChanges.length, 'site-wide change')] : []),
  ];
  if (parts.length > 0) return [parts.join(', ')];
  const redrawn = pages.filter((page) => differingWidths(page).length > 0).length;
  if (redrawn > 0) return [`${count(redrawn, 'page looks', 'pages look')} different`];
  return [
    comparison.pages.length > 0
      ? `${count(comparison.pages.length, 'page')} changed`
      : 'no change to the content',
  ];
}

/** The colour of the verdict. Only a review that looked at pages and found nothing is `good`. */
export function toneOf({ depth, build, unavailable, findings }: Review): Severity | 'good' | 'strong' {
  if (unavailable !== undefined) return build === 'failed' ? 'blocking' : 'warning';
  return withSeverity(findings)[0]?.[0] ?? (depth === 'source' ? 'strong' : 'good');
}

/** Most serious first, without the severities that nothing has. */
export function withSeverity(findings: readonly Finding[]): [Severity, Finding[]][] {
  return SEVERITIES.map((severity): [Severity, Finding[]] => [
    severity,
    findings.filter((finding) => finding.severity === severity),
  ]).filter(([, some]) => some.length > 0);
}

/** What a reader must know before trusting the verdict. */
export function caveats(review: Review): string[] {
  const { depth, build, commit, unavailable, skipped, pages, total, untraced, notes } = review;
  const isUnverified = commit !== undefined && commit.proof === undefined && unavailable === undefined;
  return [
    skipped,
    unavailable !== undefined && `No page was reviewed: ${unavailable}`,
    isUnverified &&
      `Freshness is unverified: no commit marker or deployment shows that the preview is of ${commit.sha.slice(0, 7)}, ` +
        'so it may be of an earlier commit. Add the docs-review-commit.html partial to the site to be sure.',
    build === 'quick' && QUICK,
    // With two whole builds every page is checked, however few the source leads to.
    depth === 'pages' && total > pages.length && pageCount({ pages, total }, 'Raise max-pages for more.'),
    depth !== 'builds' && untraced && untracedNote(untraced),
    ...notes,
  ].filter((caveat) => typeof caveat === 'string');
}
