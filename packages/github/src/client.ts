import { InputError, messageOf } from '@docs-review/core/input/input-error';
import { RequestError } from '@octokit/request-error';
import { Octokit } from '@octokit/rest';
import { failure, outage, rateLimitIn, type Attempt, type Reply } from './failures.ts';
import { PATIENCE, retryOutages, sitOutRateLimits, type Patience } from './retries.ts';

/** A type and not an interface, so that it spreads into Octokit's parameters. */
export type Repository = { owner: string; repo: string };

/** One repository on GitHub. Requests are retried, and what still fails throws an error of errors.ts. */
export interface GitHub {
  octokit: Octokit;
  repository: Repository;
  /** How many requests have been sent so far, retries included. */
  requestCount(): number;
  /**
   * For a write that must not happen twice. Spread `once` into its parameters. After an outage, `written`
   * looks whether it took effect, and only when that gives undefined is it sent again.
   */
  writeOnce<Result>(
    write: (once: typeof ONCE) => Promise<Result>,
    written: () => Promise<Result | undefined>,
  ): Promise<Result>;
}

export interface Connection {
  repository: Repository;
  /** Default: GITHUB_TOKEN, or else GH_TOKEN. A public repository can be read with none. */
  token?: string;
  /** Where GITHUB_API_URL, GITHUB_GRAPHQL_URL and the default token come from. */
  env?: Record<string, string | undefined>;
  /** Told why a request is taking long. */
  onWait?: (message: string) => void;
  patience?: Partial<Patience>;
  /** Node's own, the default, ignores proxies. */
  fetch?: Fetch;
}

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** Parameters that keep a request from being sent again after an outage. */
const ONCE = { request: { once: true } } as const;

const ignore = (): void => {};

export function connect(connection: Connection): GitHub {
  const { repository, env = process.env, onWait = ignore, fetch: transport = fetch } = connection;
  const patience = { ...PATIENCE, ...connection.patience };
  const token = checkedToken(connection.token || env.GITHUB_TOKEN || env.GH_TOKEN);
  const octokit = new Octokit({
    auth: token,
    baseUrl: (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/+$/, ''),
    userAgent: 'docs-review',
    log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
    request: { fetch: readingWhole(transport, patience.timeout) },
  });

  let requests = 0;
  octokit.hook.before('request', () => void requests++);
  octokit.hook.wrap('request', (request, options) => {
    const isGraphql = 'query' in options && options.url.endsWith('/graphql');
    if (isGraphql && env.GITHUB_GRAPHQL_URL) options.url = env.GITHUB_GRAPHQL_URL;
    const { method, url } = octokit.request.endpoint(options);
    const attempt = { method, path: new URL(url).pathname, token };
    const send = (): Promise<Awaited<ReturnType<typeof request>>> =>
      sitOutRateLimits(() => explained(attempt, async () => request(options)), patience, onWait);
    return options.request.once ? send() : retryOutages(send, patience);
  });

  return {
    octokit,
    repository,
    requestCount: () => requests,
    writeOnce: (write, written) =>
      retryOutages(async (attempt) => (attempt > 1 ? await written() : undefined) ?? write(ONCE), patience),
  };
}

/** `name` is how the user knows the value: `--repo`, `GITHUB_REPOSITORY`. */
export function parseRepository(name: string, value: string): Repository {
  const [, owner, repo] = /^([\w-]+)\/(?!\.\.?$)([\w.-]+)$/.exec(value) ?? [];
  if (owner && repo) return { owner, repo };
  throw new InputError(`${name} cannot be "${value}". Write it like OWNER/NAME.`);
}

export function fullName({ owner, repo }: Repository): string {
  return `${owner}/${repo}`;
}

/** fetch would refuse such a header with a message that quotes it. */
function checkedToken(token: string | undefined): string | undefined {
  if (!/[^!-~]/.test(token?.trim() ?? '')) return token?.trim() || undefined;
  throw new InputError('The GitHub token holds a space or another stray character. Copy it again.');
}

/** Octokit takes a body that breaks off for an empty one, so it is read here, within the time limit. */
function readingWhole(transport: Fetch, timeout: number): Fetch {
  return async (url, init) => {
    const response = await transport(url, { ...init, signal: AbortSignal.timeout(timeout) });
    const body = await response.arrayBuffer();
    const { status, statusText, headers } = response;
    const whole = new Response(body.byteLength > 0 ? body : null, {
      status,
      statusText,
      headers: [...headers],
    });
    // Octokit's pagination reads it.
    return Object.defineProperty(whole, 'url', { value: response.url });
  };
}

/** Octokit's own errors carry the request and its headers, so none of them gets past here. */
async function explained<Success extends Reply>(
  attempt: Attempt,
  send: () => Promise<Success>,
): Promise<Success> {
  const reply = await send().catch((error: unknown) => {
    const response = error instanceof RequestError ? error.response : undefined;
    if (!response) throw outage(attempt, messageOf(error));
    throw rateLimitIn(response) ?? failure(attempt, response);
  });
  const limit = rateLimitIn(reply);
  if (limit) throw limit;
  if (typeof reply.data === 'string' && reply.data !== '') throw outage(attempt, 'the reply is not JSON');
  return reply;
}
