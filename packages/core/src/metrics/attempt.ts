/**
 * How one run of a review ended.
 * `skipped`: there was nothing to review. `not-run`: it could not look. `unreadable`: it ran, with a result that is not certain.
 */
export const ATTEMPT_RESULTS = ['passed', 'findings', 'skipped', 'not-run', 'unreadable'] as const;
export type AttemptResult = (typeof ATTEMPT_RESULTS)[number];

export type FirstPass = 'passed' | 'findings' | 'unknown' | 'notReviewed';

/** The first attempt that looked at the change decides. `results` are oldest first. */
export function firstPass(results: readonly AttemptResult[]): FirstPass {
  const first = results.find((result) => result !== 'skipped' && result !== 'not-run');
  if (first === 'passed' || first === 'findings') return first;
  return results.every((result) => result === 'skipped') ? 'notReviewed' : 'unknown';
}
