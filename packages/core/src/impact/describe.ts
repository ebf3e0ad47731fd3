import { count } from '../text/plain.ts';
import type { AffectedPage, Impact, Reason } from './impact.ts';

const BECAUSE: Record<Reason, string> = {
  changed: 'changed in',
  shared: 'takes its text from',
  mentioned: 'the description names',
  cascade: 'is under the cascade of',
  shortcode: 'uses a shortcode by way of',
  asset: 'shows',
  rule: 'stands in for pages shaped by',
};

/** The words that lead up to a page's `via`. */
export function because({ reason = 'changed' }: Partial<AffectedPage>): string {
  return BECAUSE[reason];
}

/** How many pages there are and, when the cap cut some, what was kept. `raise` tells how to get more. */
export function pageCount(
  { pages, total }: { pages: readonly unknown[]; total: number },
  raise: string,
): string {
  if (pages.length === total) return `${count(total, 'page')} to review.`;
  const kept = 'Each changed file and each product got a page before any got a second';
  return `${pages.length} of ${count(total, 'page')} to review: the list was cut. ${kept}. ${raise}`;
}

export function whyNothingToReview({
  removed,
  unpublished,
}: Pick<Impact, 'removed' | 'unpublished'>): string {
  const counts = [
    ...(removed.length > 0 ? [`${count(removed.length, 'page is', 'pages are')} removed`] : []),
    ...(unpublished.length > 0
      ? [`${count(unpublished.length, 'changed file is', 'changed files are')} not published`]
      : []),
  ];
  return counts.length > 0
    ? `No published page to review: ${counts.join(', and ')}.`
    : 'No changed file reaches a published page.';
}
