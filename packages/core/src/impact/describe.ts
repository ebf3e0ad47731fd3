import { count } from '../text/plain.ts';
import type { AffectedPage, Impact, Reason } from './impact.ts';

const BECAUSE: Record<Reason, string> = {
  changed: 'changed in',
  shared: 'takes its text from',
  mentioned: 'the description names',
  cascade: 'is under the cascade of',
  shortcode: 'has text that is rendered with',
  asset: 'shows',
  listed: 'lists the page in',
  rule: 'is shaped by',
  rendered: 'is different in the build, by way of',
};

/** The words that lead up to a page's `via`. */
export function because({ reason = 'changed', sample }: Partial<AffectedPage>): string {
  return sample ? 'sample page for' : BECAUSE[reason];
}

/** How many pages there are and, when the cap cut some, what was kept. `raise` tells how to get more. */
export function pageCount(
  { pages, total, untraced }: { pages: readonly unknown[] } & Pick<Impact, 'total' | 'untraced'>,
  raise: string,
): string {
  const unknown = untraced ? ` ${untracedNote(untraced)}` : '';
  if (pages.length === total) return `${count(total, 'page')} to review.${unknown}`;
  const kept = 'Pages are picked evenly across products and files';
  return `${pages.length} of ${count(total, 'page')} to review: the list was cut. ${kept}. ${raise}${unknown}`;
}

/** Says that the list of pages may not be whole. */
export function untracedNote(files: readonly string[]): string {
  const named = files.slice(0, 3).join(', ') + (files.length > 3 ? ` and ${files.length - 3} more` : '');
  return `Could not tell which pages use ${named}. Comparing two builds will show whether any do.`;
}

export function whyNothingToReview({
  removed,
  unpublished,
  untraced,
}: Pick<Impact, 'removed' | 'unpublished' | 'untraced'>): string {
  if (untraced) return untracedNote(untraced);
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
