// A Visual Review check run's conclusion depends on `fail-on`, and its title is prose, so its outcome is
// recorded in its external_id. Old check runs are read for ever: add spellings, and change none.
import type { Finding } from '../rules/engine/finding.ts';
import { ATTEMPT_RESULTS, type AttemptResult } from './attempt.ts';

export const CHECK_NAME = 'Visual Review';

const PREFIX = 'docs-review:';

/** The `external_id` of a run that broke off. */
export const NOT_RUN_ID: string = `${PREFIX}not-run`;

interface EndedReview {
  findings: readonly Pick<Finding, 'severity'>[];
  pages: readonly unknown[];
  unavailable?: string;
  build?: string;
}

/** The `external_id` of a completed run. A notice asks for no change, so it does not spoil a pass. */
export function outcomeId({ findings, pages, unavailable, build }: EndedReview): string {
  // As a run that could not look, it would let the push that mends the build count as the first attempt.
  if (build === 'failed') return `${PREFIX}findings`;
  if (unavailable !== undefined) return NOT_RUN_ID;
  if (findings.some(({ severity }) => severity !== 'info')) return `${PREFIX}findings`;
  return PREFIX + (pages.length > 0 ? 'passed' : 'skipped');
}

export interface RecordedCheck {
  externalId: string | null;
  title: string | null;
  /** In lower case. Null until the run has completed. */
  conclusion: string | null;
}

export function readCheckOutcome({ externalId, title, conclusion }: RecordedCheck): AttemptResult {
  if (conclusion === null || ['cancelled', 'stale', 'timed_out'].includes(conclusion)) return 'not-run';
  const recorded = ATTEMPT_RESULTS.find((result) => externalId === PREFIX + result);
  const result = recorded ?? (externalId?.startsWith(PREFIX) ? 'unreadable' : readOldTitle(title ?? ''));
  // With `fail-on: info`, a notice does fail the check.
  return conclusion === 'failure' && (result === 'passed' || result === 'skipped') ? 'findings' : result;
}

const OLD_NOT_RUN = ['The preview was not ready', 'Could not finish', 'Stopped before it finished'];
const OLD_AMOUNT = String.raw`[\d,]+ (?:new )?(?:blocking fault|warning|notice)s?`;
const OLD_VERDICT = new RegExp(
  String.raw`^(?<found>No (?:new )?faults|${OLD_AMOUNT}(?:, ${OLD_AMOUNT})*)(?:, \d+ fixed)?` +
    String.raw`(?:(?<opened> in [\d,]+ pages?)|, and no page to open)$`,
);

/** Version 0.1 recorded no outcome, so the exact titles that it wrote are all there is to go by. */
function readOldTitle(title: string): AttemptResult {
  if (title === 'Skipped') return 'skipped';
  if (OLD_NOT_RUN.includes(title)) return 'not-run';
  const { found, opened } = OLD_VERDICT.exec(title)?.groups ?? {};
  if (found === undefined) return 'unreadable';
  if (/blocking|warning/.test(found)) return 'findings';
  return opened ? 'passed' : 'skipped';
}
