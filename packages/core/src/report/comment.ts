import { markdownCode, markdownLink, markdownText } from '../text/markdown.ts';
import { count } from '../text/plain.ts';
import { linksOf } from './links.ts';
import { pageLink } from './markdown.ts';
import type { Review } from './review.ts';

const MAX_PAGES = 10;

export interface CommentContext {
  /** The check run's title. */
  verdict: string;
  commit: string;
  checkUrl?: string;
  runUrl?: string;
}

/** The pull request's one comment: the verdict, the changed pages, and where to read the rest. */
export function commentText(review: Review | undefined, context: CommentContext): string {
  const { verdict, commit, checkUrl, runUrl } = context;
  const links = [
    ...(checkUrl ? [markdownLink('Details', checkUrl)] : []),
    ...(runUrl ? [markdownLink('Workflow run and report', runUrl)] : []),
    `Commit ${markdownCode(commit.slice(0, 7))}`,
  ];
  const pages = review && review.unavailable === undefined ? pageList(review) : '';
  return [`**Visual Review:** ${markdownText(verdict)}.`, pages, links.join(' · ')]
    .filter(Boolean)
    .join('\n\n');
}

function pageList(review: Review): string {
  const { pages, total, comparison } = review;
  const links = linksOf(review);
  const shown = pages.filter(({ changed }) => changed !== false).slice(0, MAX_PAGES);
  const differing = comparison?.pages.filter(({ status }) => status !== 'removed').length;
  const more = (differing ?? total) - shown.length;
  return [
    ...shown.map(({ url, isNew }) => `- ${pageLink(url, links.page(url))}${isNew ? ' (new)' : ''}`),
    ...(more > 0 ? [`- and ${count(more, 'other page')}`] : []),
  ].join('\n');
}
