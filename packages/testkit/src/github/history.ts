// Who did what to a pull request, and when. Only GraphQL and the repository's activity tell of it.
import { addComment, type StoredComment } from './routes/comments.ts';
import { addReview, type StoredReview } from './routes/reviews.ts';
import { ownState, type PullSeed, type RepositoryState } from './state.ts';

export interface StoredCommit {
  sha: string;
  date: string;
  author?: string;
}

export interface StoredEvent {
  type: 'HeadRefForcePushedEvent' | 'ConvertToDraftEvent' | 'ReopenedEvent';
  at: string;
  actor?: string;
  /** The head that a force push took away. */
  before?: StoredCommit;
}

export interface PullHistory {
  /** Null for an account that has been deleted. */
  author: string | null;
  createdAt: string;
  updatedAt?: string;
  mergedAt?: string;
  locked: boolean;
  commits: StoredCommit[];
  events: StoredEvent[];
}

export type HistorySeed = PullSeed &
  Partial<PullHistory> & {
    comments?: Partial<StoredComment>[];
    reviews?: (Pick<StoredReview, 'author'> & Partial<StoredReview>)[];
  };

const histories = ownState(() => new Map<number, Partial<PullHistory>>());

export function daysAgo(days: number): string {
  return new Date(Date.now() - days * 86_400_000).toISOString();
}

export function historyOf(state: RepositoryState, number: number): PullHistory {
  const seeded = histories(state).get(number);
  const createdAt = seeded?.createdAt ?? '2026-01-01T00:00:00Z';
  const commits = [{ sha: state.item(number).pull?.head.sha ?? '', date: createdAt }];
  return { author: 'writer', createdAt, locked: false, commits, events: [], ...seeded };
}

/** A pull request on the branch `topic-NUMBER`, whose head is `head-NUMBER`. Returns the number. */
export function addPullWithHistory(state: RepositoryState, seed: HistorySeed): number {
  const { comments = [], reviews = [], events, ...rest } = seed;
  const { number, pull } = state.addPull({ state: seed.mergedAt ? 'closed' : 'open', ...rest });
  pull.head = seed.head ?? { sha: `head-${number}`, ref: `topic-${number}` };
  histories(state).set(number, { ...rest, events: events ?? [] });
  for (const comment of comments) addComment(state, { ...comment, number });
  for (const review of reviews) addReview(state, { ...review, number });
  return number;
}
