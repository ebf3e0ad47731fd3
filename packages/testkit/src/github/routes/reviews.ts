import { paged, Refusal, type Call, type Route } from '../route.ts';
import { shaped } from '../shaped.ts';
import { ownState, type PullFile, type RepositoryState } from '../state.ts';
import { timeOf } from './events.ts';
import { numberedPull } from './pulls.ts';
import { userJson } from './users.ts';

const STATES = { COMMENT: 'COMMENTED', APPROVE: 'APPROVED', REQUEST_CHANGES: 'CHANGES_REQUESTED' };

export interface ReviewComment {
  path: string;
  body: string;
  line?: number;
  start_line?: number;
  side?: string;
}

export interface StoredReview {
  id: number;
  /** Of its pull request. */
  number: number;
  author: string;
  body: string;
  state: string;
  commit_id: string;
  submitted_at: string;
  comments: ReviewComment[];
}

/** The reviews of all pull requests, oldest first. */
export const reviews = ownState<StoredReview[]>(() => []);

/** By default, of the head commit. It answers the author's request for a review. */
export function addReview(
  state: RepositoryState,
  seed: Pick<StoredReview, 'number' | 'author'> & Partial<StoredReview>,
): StoredReview {
  const { pull } = state.item(seed.number);
  if (!pull) throw new Error(`#${seed.number} is not a pull request.`);
  const id = state.nextId();
  const usual = { body: '', state: 'COMMENTED', commit_id: pull.head.sha, submitted_at: timeOf(id) };
  const review = { id, ...usual, comments: [], ...seed };
  reviews(state).push(review);
  pull.reviewers = pull.reviewers.filter((login) => login !== seed.author);
  return review;
}

function reviewsOf(call: Call): StoredReview[] {
  const [item] = numberedPull(call);
  return reviews(call.state).filter(({ number }) => number === item.number);
}

function reviewJson({ id, author, body, state, commit_id, submitted_at }: StoredReview): object {
  return shaped('pull-request-review', { id, user: userJson(author), body, state, commit_id, submitted_at });
}

/** All of a comment's lines must be in one hunk, whose context counts. */
function isInDiff(files: PullFile[], { path, line, start_line = line, side }: ReviewComment): boolean {
  if (line === undefined || start_line === undefined || start_line > line) return false;
  const patch = files.find(({ filename }) => filename === path)?.patch ?? '';
  const header = side === 'LEFT' ? /^@@ -(\d+)(?:,(\d+))? /gm : /^@@ \S+ \+(\d+)(?:,(\d+))? /gm;
  return [...patch.matchAll(header)].some(
    ([, start, length = '1']) => start_line >= Number(start) && line < Number(start) + Number(length),
  );
}

export const reviewRoutes: Route[] = [
  {
    endpoint: 'GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews',
    needs: ['pull-requests'],
    handle: (call) => paged(call, reviewsOf(call), reviewJson),
  },
  {
    endpoint: 'POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews',
    needs: ['pull-requests'],
    handle(call) {
      const [{ number }, { files }] = numberedPull(call);
      const { event, ...given } = call.body as Partial<StoredReview> & { event?: keyof typeof STATES };
      // The whole review is refused, and the reply does not say for which comment.
      if (!(given.comments ?? []).every((comment) => isInDiff(files, comment))) {
        throw new Refusal(422, 'Unprocessable Entity', { errors: ['Line could not be resolved'] });
      }
      const state = event ? STATES[event] : 'PENDING';
      const review = addReview(call.state, { ...given, number, state, author: call.caller.login });
      return { status: 200, body: reviewJson(review) };
    },
  },
  {
    endpoint: 'GET /repos/{owner}/{repo}/pulls/{pull_number}/comments',
    needs: ['pull-requests'],
    handle(call) {
      const all = reviewsOf(call).flatMap(({ id, author, commit_id, comments }) =>
        comments.map((comment) => ({
          ...comment,
          pull_request_review_id: id,
          commit_id,
          user: userJson(author),
        })),
      );
      return paged(call, all, (comment) => shaped('pull-request-review-comment', comment));
    },
  },
];
