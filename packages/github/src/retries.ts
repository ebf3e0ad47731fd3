import { setTimeout as sleep } from 'node:timers/promises';
import pRetry from 'p-retry';
import { OutageError, RateLimitError } from './errors.ts';

/** Times are in milliseconds. */
export interface Patience {
  /** For one reply. GitHub itself gives up on a request after ten seconds. */
  timeout: number;
  /** After an outage, and after a rate limit. */
  retries: number;
  /** Before the first retry after an outage. Each pause is longer than the last. */
  firstPause: number;
  /** A rate limit that lasts longer is thrown as a RateLimitError. */
  longestWait: number;
}

export const PATIENCE: Patience = { timeout: 20_000, retries: 5, firstPause: 200, longestWait: 120_000 };

export function retryOutages<Result>(
  attempt: (number: number) => Promise<Result>,
  { retries, firstPause }: Patience,
): Promise<Result> {
  return pRetry(attempt, {
    retries,
    minTimeout: firstPause,
    factor: 2.5,
    shouldRetry: ({ error }) => error instanceof OutageError,
  });
}

/** A rate-limited request was not carried out, so even a write is safe to send again. */
export function sitOutRateLimits<Result>(
  attempt: () => Promise<Result>,
  { retries, firstPause, longestWait }: Patience,
  onWait: (message: string) => void,
): Promise<Result> {
  return pRetry(attempt, {
    retries,
    minTimeout: firstPause,
    async shouldRetry({ error }) {
      if (!(error instanceof RateLimitError)) return false;
      const wait = Math.max(error.resetAt.getTime() - Date.now(), 0);
      if (wait > longestWait) return false;
      onWait(`Waiting ${Math.ceil(wait / 1000)} s for GitHub's rate limit.`);
      await sleep(wait);
      return true;
    },
  });
}
