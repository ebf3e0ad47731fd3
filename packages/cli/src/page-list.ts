import { because, pageCount, whyNothingToReview } from '@docs-review/core/impact/describe';
import { DEFAULT_MAX_PAGES } from '@docs-review/core/impact/find-impact';
import type { Impact } from '@docs-review/core/impact/impact';
import type { PageToReview } from '@docs-review/core/report/review';
import { parseWholeNumber } from '@docs-review/core/input/values';
import type { Flag, Invocation } from './command.ts';

export const MAX_PAGES_FLAG: Record<string, Flag> = {
  'max-pages': {
    value: 'N',
    help: `List at most this many pages, 0 for all (default: ${DEFAULT_MAX_PAGES})`,
  },
};

export function maxPagesOf(invocation: Invocation): number {
  return parseWholeNumber('--max-pages', invocation.text('max-pages') ?? String(DEFAULT_MAX_PAGES));
}

export function impactLines(impact: Omit<Impact, 'pages'> & { pages: PageToReview[] }): string[] {
  const { pages, removed, unpublished } = impact;
  const width = pages.reduce((widest, { url }) => Math.min(Math.max(widest, url.length), 60), 0);
  const pageLine = (page: PageToReview): string =>
    `  ${page.url.padEnd(width)}  ${because(page)} ${page.via}`;
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? ['', title, ...lines] : [];
  return [
    pages.length > 0 ? pageCount(impact, 'Use --max-pages 0 for all.') : whyNothingToReview(impact),
    ...pages.map(pageLine),
    ...section(
      'Removed:',
      removed.map(({ url, file, why }) => `  ${url} (${file}): ${why}`),
    ),
    ...section(
      'Not published:',
      unpublished.map(({ file, why }) => `  ${file}: ${why}`),
    ),
  ];
}
