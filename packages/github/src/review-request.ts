import { setTimeout as sleep } from 'node:timers/promises';
import type { GitHub } from './client.ts';
import type { PullRequest } from './pull-request.ts';

export const COPILOT = 'copilot-pull-request-reviewer[bot]';
/** Copilot is asked for by one name and shown by another, and people write it in more ways still. */
const COPILOT_NAMES = /^copilot(-pull-request-reviewer)?(\[bot\])?$/i;
/** The timeline can lag behind a request. In milliseconds. */
const PAUSES = [0, 1000, 2000];

export const WHEN = ['every-commit', 'once'] as const;
export type When = (typeof WHEN)[number];

/**
 * `pending`: an earlier request is still unanswered. `reviewed`: the review that `when` calls for exists.
 * `ignored`: GitHub accepted this request and did nothing.
 */
export type ReviewRequest = 'requested' | 'pending' | 'reviewed' | 'ignored';

/** The fields that are read from the many kinds of entry on a timeline. */
interface TimelineEntry {
  event?: string;
  created_at?: string;
  requested_reviewer?: { login: string } | null;
}

/** The login that GitHub takes a request for. */
export function reviewerLogin(name: string): string {
  const login = name.replace(/^@/, '');
  return COPILOT_NAMES.test(login) ? COPILOT : login;
}

/**
 * Each of Copilot's reviews is paid for, so none is asked for twice. Copilot leaves the requested reviewers as
 * soon as it starts work, and a request can succeed and do nothing: only the timeline and the reviews tell.
 */
export async function requestReview(
  { octokit, repository }: GitHub,
  pull: PullRequest,
  { login, when }: { login: string; when: When },
): Promise<ReviewRequest> {
  const isReviewer = (name: string = ''): boolean =>
    reviewerLogin(name).toLowerCase() === login.toLowerCase();
  const is =
    (kind: string) =>
    ({ event, requested_reviewer }: TimelineEntry): boolean =>
      event === kind && isReviewer(requested_reviewer?.login);
  const isRequest = is('review_requested');
  const readTimeline = (): Promise<TimelineEntry[]> =>
    octokit.paginate(octokit.rest.issues.listEventsForTimeline, {
      ...repository,
      issue_number: pull.number,
      per_page: 100,
    });

  const thisPull = { ...repository, pull_number: pull.number };
  const all = await octokit.paginate(octokit.rest.pulls.listReviews, { ...thisPull, per_page: 100 });
  const reviews = all.filter(({ user, state }) => state !== 'PENDING' && isReviewer(user?.login));
  if (reviews.some(({ commit_id }) => when === 'once' || commit_id === pull.head.sha)) return 'reviewed';

  const timeline = await readTimeline();
  const last = timeline.findLast(isRequest);
  const since = last ? timeline.slice(timeline.indexOf(last)) : [];
  const isUnanswered =
    last !== undefined &&
    !since.some(is('review_request_removed')) &&
    !reviews.some(({ submitted_at = '' }) => submitted_at >= (last.created_at ?? ''));
  const hasNewCommit = since.some(({ event }) => event === 'committed' || event === 'head_ref_force_pushed');
  if (last && pull.reviewers.some(isReviewer)) return 'pending';
  if (isUnanswered && (when === 'once' || !hasNewCommit)) return 'pending';

  await octokit.rest.pulls.requestReviewers({ ...thisPull, reviewers: [login] });
  const before = timeline.filter(isRequest).length;
  for (const pause of PAUSES) {
    await sleep(pause);
    if ((await readTimeline()).filter(isRequest).length > before) return 'requested';
  }
  // GitHub drops a request while Copilot is at work on an earlier commit.
  return isUnanswered ? 'pending' : 'ignored';
}
