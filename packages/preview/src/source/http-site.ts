import { decodeText } from '@docs-review/core/input/encoding';
import { LIMITS } from '@docs-review/core/input/limits';
import type { Answer } from '@docs-review/core/page/page-source';
import pLimit from 'p-limit';
import { request, type RequestOptions } from './request.ts';
import { type Resource, type ServedSite } from './served-site.ts';
import { addressOf, urlWithin, withLastSlash } from '@docs-review/core/text/urls';

const REQUESTS_AT_ONCE = 48;

/** A site on the web. Nothing is asked of another origin, so the headers go nowhere else. */
export function httpSite(address: URL, options: Omit<RequestOptions, 'method'> = {}): ServedSite {
  const base = withLastSlash(address);
  const inTurn = pLimit(REQUESTS_AT_ONCE);

  async function load(url: URL, method: RequestOptions['method'] = 'GET'): Promise<Resource> {
    if (url.origin !== base.origin) return { status: 0, problem: 'on another origin' };
    return inTurn(() => request(url, { ...options, method }));
  }

  async function follow(start: string, method: RequestOptions['method']): Promise<Answer> {
    let url = start;
    let current = addressOf(base, url);
    for (let hop = 0; hop <= LIMITS.redirects; hop++) {
      const resource = await load(current, method);
      const { status, location, problem } = resource;
      if (status < 300 || status > 399 || !location || !URL.canParse(location, current)) {
        return { url, status, problem, html: method === 'GET' ? htmlOf(resource) : undefined };
      }
      current = new URL(location, current);
      const next = urlWithin(base, current);
      if (next === undefined) {
        // A sign-in page's query may repeat a secret.
        return { url, status, problem: `redirects out of the site, to ${current.origin}${current.pathname}` };
      }
      url = next;
    }
    return { url: start, status: 0, problem: `more than ${LIMITS.redirects} redirects` };
  }

  return {
    name: base.href,
    isOnline: true,
    base,
    load,
    get: (url) => follow(url, 'GET'),
    async probe(url): Promise<Answer> {
      const answer = await follow(url, 'HEAD');
      // Some servers refuse HEAD, each with a status of its own.
      return answer.status < 400 || answer.status === 404 ? answer : follow(url, 'GET');
    },
  };
}

function htmlOf({ type, body }: Resource): string | undefined {
  if (body === undefined || (type !== undefined && !/html/i.test(type))) return undefined;
  return decodeText(body);
}
