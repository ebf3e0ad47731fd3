import type { FailedAsset } from '@docs-review/core/page/browser-visit';
import type { HTTPRequest, Page, ResourceType } from 'puppeteer-core';
import { request as requestElsewhere } from '../source/request.ts';
import { type Resource, type ServedSite } from '../source/served-site.ts';
import { urlWithin } from '@docs-review/core/text/urls';

const ASSETS: ResourceType[] = ['script', 'stylesheet', 'image', 'font'];

/** Undefined for an origin that the browser may not load. */
export type Loader = (url: URL) => Promise<Resource> | undefined;

/** What a page asked for, filled in as it does. */
export interface Traffic {
  pending: number;
  failed: (FailedAsset & { href: string })[];
  /** Assets on origins that are not allowed. */
  blocked: { type: ResourceType; origin: string }[];
}

/** Each asset is fetched once, however many pages use it. Only the site's own origin gets its headers. */
export function loaderFor(site: ServedSite, otherOrigins: readonly string[]): Loader {
  const allowed = otherOrigins.flatMap((origin) => (URL.canParse(origin) ? [new URL(origin).origin] : []));
  const loaded = new Map<string, Promise<Resource>>();
  return (url) => {
    const isOwn = url.origin === site.base.origin;
    if (!isOwn && !allowed.includes(url.origin)) return undefined;
    const resource = loaded.get(url.href) ?? (isOwn ? site.load(url) : requestElsewhere(url));
    loaded.set(url.href, resource);
    return resource;
  };
}

/**
 * Answers all of a page's requests. A redirect goes back to the browser, so its next hop is judged here too.
 * A page that sends its reader to another is stopped, and `onLeave` is told.
 */
export async function answerRequests(
  page: Page,
  base: URL,
  load: Loader,
  onLeave: () => void,
): Promise<Traffic> {
  const traffic: Traffic = { pending: 0, failed: [], blocked: [] };
  let arrived = false;

  async function answer(request: HTTPRequest): Promise<void> {
    const url = new URL(request.url());
    if (!url.protocol.startsWith('http')) return request.continue();
    if (request.isNavigationRequest() && request.frame() === page.mainFrame()) {
      if (arrived && request.redirectChain().length === 0) return request.abort('aborted').finally(onLeave);
      arrived = true;
    }
    const type = request.resourceType();
    const resource = request.method() === 'GET' ? await load(url) : undefined;
    if (ASSETS.includes(type)) {
      const failure = resource && failureOf(url, base, resource);
      if (!resource) traffic.blocked.push({ type, origin: url.origin });
      if (failure) traffic.failed.push({ type, href: url.href, ...failure });
    }
    if (!resource?.status) return request.abort(resource ? 'failed' : 'blockedbyclient');
    const { status, type: contentType, location, body } = resource;
    const headers = { 'access-control-allow-origin': '*', ...(location && { location }) };
    return request.respond({ status, contentType, headers, body });
  }

  await page.setBypassServiceWorker(true);
  await page.setRequestInterception(true);
  page.on('request', (request) => {
    traffic.pending++;
    // The page may have closed, or have given up on the request.
    void answer(request)
      .catch(() => {})
      .finally(() => traffic.pending--);
  });
  return traffic;
}

function failureOf(
  url: URL,
  base: URL,
  { status, problem }: Resource,
): Pick<FailedAsset, 'link' | 'why'> | undefined {
  const within = urlWithin(base, url);
  // Even when it loads: the host then serves the live site's file in place of the preview's.
  if (within === undefined && url.origin === base.origin) {
    return { link: url.pathname, why: `it misses the site's prefix ${base.pathname}` };
  }
  if (status > 0 && status < 400) return undefined;
  return { link: within ?? url.origin + url.pathname, why: problem ?? `HTTP ${status}` };
}
