import { Refusal } from './route.ts';

export interface RateLimits {
  requestsAnHour: number;
  writesAMinute: number;
  writesAnHour: number;
}

/** Those of a workflow's token. */
export const WORKFLOW_LIMITS: RateLimits = { requestsAnHour: 1000, writesAMinute: 80, writesAnHour: 500 };
export const NO_LIMITS: RateLimits = { requestsAnHour: 1e9, writesAMinute: 1e9, writesAnHour: 1e9 };

export function primaryLimit(seconds: number): Refusal {
  const reset = String(Math.ceil(Date.now() / 1000 + seconds));
  const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset };
  return new Refusal(403, 'API rate limit exceeded for installation.', {}, headers);
}

export function secondaryLimit(seconds: number): Refusal {
  const headers = { 'retry-after': String(Math.ceil(seconds)) };
  return new Refusal(403, 'You have exceeded a secondary rate limit.', {}, headers);
}

/** Counts requests in fixed windows, as GitHub does. */
export class Quota {
  readonly limits: RateLimits;
  readonly #windows = new Map<keyof RateLimits, { used: number; endsAt: number }>();

  constructor(limits: RateLimits) {
    this.limits = { ...limits };
  }

  /** As if an hour had passed. */
  renew(): void {
    this.#windows.clear();
  }

  /** The headers for the reply. Throws the refusal when a limit is reached. */
  spend(isWrite: boolean): Record<string, string> {
    const { used, endsAt } = this.#count('requestsAnHour', 3600, primaryLimit);
    if (isWrite) {
      this.#count('writesAMinute', 60, secondaryLimit);
      this.#count('writesAnHour', 3600, secondaryLimit);
    }
    return {
      'x-ratelimit-limit': String(this.limits.requestsAnHour),
      'x-ratelimit-remaining': String(this.limits.requestsAnHour - used),
      'x-ratelimit-reset': String(Math.ceil(endsAt)),
    };
  }

  #count(
    limit: keyof RateLimits,
    seconds: number,
    refusal: (secondsLeft: number) => Refusal,
  ): { used: number; endsAt: number } {
    const now = Date.now() / 1000;
    const last = this.#windows.get(limit);
    const window = last && last.endsAt > now ? last : { used: 0, endsAt: now + seconds };
    this.#windows.set(limit, window);
    if (window.used >= this.limits[limit]) throw refusal(window.endsAt - now);
    window.used++;
    return window;
  }
}
