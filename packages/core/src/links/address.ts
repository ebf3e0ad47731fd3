import type { Site } from '../hugo/site.ts';
import { detached } from '../text/plain.ts';
import { addressOf, decodePath, stripBasePath } from '../text/urls.ts';

/** Shared content writes `/product/version/` for the path of whichever product shows it. */
export const VERSION_PLACEHOLDER: RegExp = /^\/[^/]+\/version(?=\/|$)/;

/** Stands in for the host of a site whose `baseURL` names none. */
const NO_HOST = 'https://site.invalid';

/** Where in the site a link leads. */
export interface Address {
  /** From the site's root, and not percent-encoded. */
  path: string;
  /** As written, without the #. */
  fragment: string;
  /** It starts at the host's root and lacks this prefix: only the preview's, or the live site's as well. */
  misses?: 'preview' | 'site';
}

/** Undefined for a link that leaves the site. */
export type Locate = (href: string) => Address | undefined;

/** Gives the function that resolves the links of the page at `url`. */
export type Locator = (url: string, baseHref?: string) => Locate;

/** Whether a link means the same on every page. */
export function isAbsolute(href: string): boolean {
  return /^(?:\/|https?:\/\/)/i.test(href);
}

/** For a built site that is served at `base`. */
export function locatorFor(base: URL, hugo: Site['hugo']): Locator {
  const known = new Map<string, Address | undefined>();
  return (url, baseHref) => {
    const served = addressOf(base, url);
    const from = baseHref === undefined ? served : (parse(baseHref, served) ?? served);
    return (href) => {
      if (from.host !== base.host || !isAbsolute(href)) return locate(href, from, base, hugo);
      if (!known.has(href)) known.set(detached(href), locate(href, from, base, hugo));
      return known.get(href);
    };
  };
}

/** For links in the source, which may leave the base path for a render hook to add. */
export function sourceLocator(hugo: Site['hugo']): Locator {
  const locator = locatorFor(new URL(hugo.basePath, hugo.baseUrl ?? NO_HOST), hugo);
  return (url) => {
    const locateOnPage = locator(url);
    return (href) => {
      const address = locateOnPage(href);
      return address && { path: address.path, fragment: address.fragment };
    };
  };
}

/** The link with another path, in the form that it was written in: host, base path, query and fragment stay. */
export function withPath(href: string, path: string, basePath: string): string {
  const [, origin = '', written = '', rest = ''] =
    /^((?:https?:)?\/\/[^/?#]*)?([^?#]*)(.*)/is.exec(href) ?? [];
  const base = stripBasePath(basePath, written) === undefined ? '' : basePath.slice(0, -1);
  return origin + base + path.replace(/[ %?#]/g, encodeURIComponent) + rest;
}

function locate(
  href: string,
  from: URL,
  base: URL,
  { baseUrl, basePath }: Site['hugo'],
): Address | undefined {
  const link = parse(href, from);
  if (link === undefined || !/^https?:$/.test(link.protocol)) return undefined;
  const { host, pathname } = link;
  if (host !== base.host && host !== baseUrl?.host) return undefined;
  const fragment = link.hash.slice(1);
  const inPreview = host === base.host ? stripBasePath(base.pathname, pathname) : undefined;
  if (inPreview !== undefined) return { path: inPreview, fragment };
  const inLiveSite = stripBasePath(basePath, pathname);
  if (/^\/(?!\/)/.test(href)) {
    return { path: inLiveSite ?? decodePath(pathname), fragment, misses: inLiveSite ? 'preview' : 'site' };
  }
  return host === baseUrl?.host && inLiveSite !== undefined ? { path: inLiveSite, fragment } : undefined;
}

function parse(href: string, base: URL): URL | undefined {
  try {
    return new URL(href, base);
  } catch {
    return undefined;
  }
}
