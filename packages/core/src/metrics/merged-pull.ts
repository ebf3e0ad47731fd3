import { firstPass, type AttemptResult, type FirstPass } from './attempt.ts';
import { readCheckOutcome, type RecordedCheck } from './check-outcome.ts';
import { readCopilotOutcome, type CopilotReview } from './copilot-outcome.ts';

export interface CheckedCommit {
  committedAt: number;
  /** Its Visual Review check runs. */
  checks: (RecordedCheck & { startedAt: number })[];
}

/** A merged pull request and its reviews. Times are in milliseconds. */
export interface MergedPull {
  number: number;
  labels: string[];
  createdAt: number;
  mergedAt: number;
  /** Oldest first. */
  copilotReviews: CopilotReview[];
  commits: CheckedCommit[];
  /** The first one. `replaced` is the head that it took away, unless GitHub has since dropped that commit. */
  forcePush?: { at: number; isOnly: boolean; replaced?: CheckedCommit };
  /** Where GitHub has more than was read. Reviews and commits are cut at the newest end. */
  cut: { reviews: boolean; commits: boolean; checks: boolean };
}

export function copilotFirstPass({ copilotReviews, cut }: MergedPull): FirstPass {
  return firstPass([...copilotReviews.map(readCopilotOutcome), ...unread(cut.reviews)]);
}

export function visualFirstPass(pull: MergedPull): FirstPass {
  const { createdAt, commits, forcePush, cut } = pull;
  const attempts = [...commits, ...(forcePush?.replaced ? [forcePush.replaced] : [])]
    .flatMap(({ checks }) => checks)
    // A commit that was in another pull request first carries that one's check runs too.
    .filter(({ startedAt }) => startedAt >= createdAt)
    .map((check) => ({ at: check.startedAt, result: readCheckOutcome(check) }));
  const lostAt = attempts.length > 0 ? lostSince(pull) : undefined;
  if (lostAt !== undefined) attempts.push({ at: lostAt, result: 'unreadable' });
  const results = attempts.sort((a, b) => a.at - b.at).map(({ result }) => result);
  return firstPass([...unread(cut.checks), ...results, ...unread(cut.commits)]);
}

/**
 * From when on a check run may be missing. A force push takes commits out of the pull request, and their
 * check runs with them; of those commits, only the head that it replaced can still be found.
 */
function lostSince({ createdAt, commits, forcePush }: MergedPull): number | undefined {
  if (!forcePush) return undefined;
  const { at, replaced } = forcePush;
  // It was the head from the start, so nothing came before it.
  if (replaced && replaced.committedAt <= createdAt) return forcePush.isOnly ? undefined : at;
  const survivors = commits.flatMap(({ checks }) => checks).map(({ startedAt }) => startedAt);
  return Math.max(createdAt, ...survivors.filter((startedAt) => startedAt < at));
}

function unread(isCut: boolean): AttemptResult[] {
  return isCut ? ['unreadable'] : [];
}
