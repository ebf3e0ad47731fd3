import { setTimeout as sleep } from 'node:timers/promises';
import type { GitHub } from './client.ts';
import type { PullRequest } from './pull-request.ts';

export const COPILOT = 'copilot-pull-request-reviewer[bot]';
/** Copilot is asked for by one name and shown by another, and people write it in more ways still. */
const COPILOT_NAMES = /^copilot(-pull-request-reviewer)?(\[bot\])?$/i;
/** The timeline can lag behind a request. In milliseconds. */
const PAUSES = [0, 1000, 2000];

/** `pending`: an earlier request still stands. `ignored`: GitHub accepted this one and did nothing. */
export type ReviewRequest = 'requested' | 'pending' | 'ignored';

/** The login that GitHub takes a request for. */
export function reviewerLogin(name: string): string {
  const login = name.replace(/^@/, '');
  return COPILOT_NAMES.test(login) ? COPILOT : login;
}

/** A request can succeed and do nothing, so only a new event on the timeline counts. */
export async function requestReview(
  github: GitHub,
  pull: PullRequest,
  login: string,
): Promise<ReviewRequest> {
  const { octokit, repository } = github;
  const isReviewer = (name: string = ''): boolean =>
    reviewerLogin(name).toLowerCase() === login.toLowerCase();
  const countRequests = async (): Promise<number> => {
    const parameters = { ...repository, issue_number: pull.number, per_page: 100 };
    const events = await octokit.paginate(octokit.rest.issues.listEventsForTimeline, parameters);
    return events.filter(
      (entry) =>
        entry.event === 'review_requested' &&
        'requested_reviewer' in entry &&
        isReviewer(entry.requested_reviewer?.login),
    ).length;
  };

  const before = await countRequests();
  if (before > 0 && pull.reviewers.some(isReviewer)) return 'pending';
  await octokit.rest.pulls.requestReviewers({ ...repository, pull_number: pull.number, reviewers: [login] });
  for (const pause of PAUSES) {
    await sleep(pause);
    if ((await countRequests()) > before) return 'requested';
  }
  return 'ignored';
}
