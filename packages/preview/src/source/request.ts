import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@docs-review/core/input/input-error';
import { LIMITS } from '@docs-review/core/input/limits';
import { proxyAwareFetch } from './transport.ts';
import { TOO_LARGE, type Resource } from './served-site.ts';

const TIMEOUT_MS = 20_000;
const RETRY_PAUSES_MS = [200, 1000];
const PASSING_STATUSES = [429, 500, 502, 503, 504];
const NO_ANSWER = 'no answer';
const TIMED_OUT = `${NO_ANSWER} in time`;

export interface RequestOptions {
  method?: 'GET' | 'HEAD';
  headers?: Record<string, string>;
  /** Takes the place of the usual time limit. */
  signal?: AbortSignal;
}

/** One request, sent again after a dropped connection or a server's passing fault. Follows no redirect. */
export async function request(url: URL, options: RequestOptions = {}): Promise<Resource> {
  let resource = await send(url, options);
  for (const pause of RETRY_PAUSES_MS) {
    if (!mayPass(resource)) break;
    await sleep(pause);
    if (options.signal?.aborted) break;
    resource = await send(url, options);
  }
  return resource;
}

/** The server was silent or hung up, as opposed to giving an answer that is past one of our limits. */
export function isUnanswered({ problem }: Resource): boolean {
  return problem?.startsWith(NO_ANSWER) ?? false;
}

function mayPass(resource: Resource): boolean {
  return isUnanswered(resource) ? resource.problem !== TIMED_OUT : PASSING_STATUSES.includes(resource.status);
}

async function send(url: URL, { method, headers, signal }: RequestOptions): Promise<Resource> {
  const limit = signal ?? AbortSignal.timeout(TIMEOUT_MS);
  try {
    const response = await proxyAwareFetch(url.href, {
      method,
      headers: { 'user-agent': 'docs-review', ...headers },
      redirect: 'manual',
      signal: limit,
    });
    const body = await readUpToLimit(response);
    if (body === undefined) return TOO_LARGE;
    return {
      status: response.status,
      type: response.headers.get('content-type') ?? undefined,
      location: response.headers.get('location') ?? undefined,
      body,
    };
  } catch (error) {
    return { status: 0, problem: limit.aborted ? TIMED_OUT : `${NO_ANSWER} (${causeOf(error)})` };
  }
}

/** Counts what arrives, since a length header may be absent, or be that of a compressed body. */
async function readUpToLimit(response: Response): Promise<Buffer | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > LIMITS.pageBytes) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** fetch says only "fetch failed", and keeps the reason as the cause. */
function causeOf(error: unknown): string {
  const cause = (error as { cause?: NodeJS.ErrnoException }).cause;
  return cause?.message || cause?.code || messageOf(error);
}
