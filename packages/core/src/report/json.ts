import type { Review } from './review.ts';
import { caveats } from './verdict.ts';

/** What every subcommand that reviews prints with `--json`. We promise to keep each of these fields. */
export function reviewJson(review: Review, report?: string): object {
  const { findings, baseline, existing, fixed, comparison, build } = review;
  // The cap and the untraced files have fields of their own.
  const notes = caveats({ ...review, total: 0, untraced: undefined });
  return {
    findings,
    ...(baseline && { existing, fixed }),
    ...(comparison && {
      changes: comparison.changes.map(
        ({ kind, pages, before, after, heading, file, line, anchors, notes }) => ({
          kind,
          pages,
          before,
          after,
          heading,
          file,
          line,
          ...(Object.keys(anchors).length > 0 && { anchors }),
          ...(notes.length > 0 && { notes }),
        }),
      ),
      siteChanges: comparison.siteChanges,
    }),
    build,
    ...(notes.length > 0 && { notes }),
    report,
  };
}
