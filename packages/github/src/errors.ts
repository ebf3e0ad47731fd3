import { InputError } from '@docs-review/core/input/input-error';

/** GitHub refused a request, or never answered it. The message says what to do, and holds no token. */
export class GitHubError extends InputError {
  override readonly name: string = 'GitHubError';
  /** Undefined when no reply came. */
  readonly status: number | undefined;

  constructor(message: string, status?: number) {
    super(message);
    this.status = status;
  }
}

/** A 5xx reply, a dropped connection or no reply in time. A write may or may not have taken effect. */
export class OutageError extends GitHubError {
  override readonly name: string = 'OutageError';
}

/** The request was not carried out, and none will be until `resetAt`. */
export class RateLimitError extends InputError {
  override readonly name: string = 'RateLimitError';
  readonly resetAt: Date;

  constructor(resetAt: Date) {
    const time = resetAt.toISOString().replace(/\.\d+Z$/, 'Z');
    super(`GitHub's rate limit for this token is used up. Run again after ${time}.`);
    this.resetAt = resetAt;
  }
}

export function hasStatus(error: unknown, ...statuses: number[]): error is GitHubError {
  return error instanceof GitHubError && statuses.includes(error.status ?? 0);
}
