import type { Review } from '@docs-review/core/report/review';
import { count } from '@docs-review/core/text/plain';
import { reviewPages, withLinks, type Inspection } from './review-pages.ts';
import { describeMoves } from './wait/moved-pages.ts';
import { waitForPreview, type Waiting } from './wait/wait.ts';

/** Waits for the preview of a commit, and reviews the very pages that ended the wait. */
export async function reviewCommit(
  listed: Review,
  waiting: Waiting,
  inspection: Inspection,
): Promise<Review> {
  const urls = listed.pages.map(({ url }) => url);
  const {
    site: preview,
    answers,
    problem,
    hopeless,
    proof,
    stale = [],
    moved,
  } = await waitForPreview(urls, waiting);
  const [sha = ''] = waiting.commits;

  const pages = listed.pages.filter(({ url }) => !stale.includes(url) && (answers?.has(url) ?? true));
  const notes = [...describeMoves(moved), ...listed.notes];
  if (!preview || !answers || pages.length === 0) {
    const when = hopeless ? '' : `timed out after ${waiting.timeout} s, and at the last look `;
    return {
      ...(preview ? withLinks(listed, preview) : listed),
      commit: { sha },
      notes,
      unavailable:
        problem === undefined ? 'it has none of the pages.' : `${when}${problem}.${hintFor(problem)}`,
    };
  }

  const review = await reviewPages(
    { ...listed, pages, notes, total: listed.total > listed.pages.length ? listed.total : pages.length },
    { ...preview, get: async (url) => answers.get(url) ?? preview.get(url) },
    inspection,
  );
  const left = `${count(stale.length, 'page')} still came from an earlier commit, and went unreviewed: ${stale.join(', ')}`;
  return {
    ...review,
    pages: review.pages.map((page) => ({ ...page, servedAt: moved.get(page.url) })),
    // A folder has no earlier commit's preview to be mistaken for.
    commit: preview.isOnline || proof ? { sha, proof } : undefined,
    notes: [...(stale.length > 0 ? [left] : []), ...review.notes],
  };
}

function hintFor(problem: string = ''): string {
  const isProtected = /HTTP 40[13]\b|redirects out of the site/.test(problem);
  return isProtected ? ' If the preview is protected, check the "preview-header" input.' : '';
}
