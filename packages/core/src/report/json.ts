import type { Review } from './review.ts';

/** What every subcommand that reviews prints with `--json`. We promise to keep each of these fields. */
export function reviewJson(review: Review, report?: string): object {
  const { findings, baseline, existing, fixed, comparison, unavailable, build } = review;
  const notes = [
    ...(unavailable === undefined ? [] : [`No page was reviewed: ${unavailable}`]),
    ...review.notes,
  ];
  return {
    findings,
    ...(baseline && { existing, fixed }),
    ...(comparison && {
      changes: comparison.changes.map(({ kind, pages, before, after, heading, file, line, notes }) => ({
        kind,
        pages,
        before,
        after,
        heading,
        file,
        line,
        ...(notes.length > 0 && { notes }),
      })),
      siteChanges: comparison.siteChanges,
    }),
    build,
    ...(notes.length > 0 && { notes }),
    report,
  };
}
