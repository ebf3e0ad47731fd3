import { decodePath } from '../text/urls.ts';
import type { Site } from '../hugo/site.ts';
import { detached } from '../text/plain.ts';

/** Shared content writes `/product/version/` for the path of whichever product shows it. */
export const VERSION_PLACEHOLDER: RegExp = /^\/[^/]+\/version(?=\/|$)/;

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

/** For a site that is served at `base`. */
export function locatorFor(base: URL, hugo: Site['hugo']): Locator {
  // Most links are the same on any page, and many pages have them.
  const known = new Map<string, Address | undefined>();
  return (url, baseHref) => {
    const served = new URL(`.${encodePath(url)}`, base);
    const from = baseHref === undefined ? served : (parse(baseHref, served) ?? served);
    return (href) => {
      if (baseHref !== undefined || !/^(?:\/|https?:\/\/)/.test(href)) return locate(href, from, base, hugo);
      if (!known.has(href)) known.set(detached(href), locate(href, from, base, hugo));
      return known.get(href);
    };
  };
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
  const inPreview = host === base.host ? below(base.pathname, pathname) : undefined;
  if (inPreview !== undefined) return { path: inPreview, fragment };
  const inLiveSite = below(basePath, pathname);
  if (/^\/(?!\/)/.test(href)) {
    return { path: inLiveSite ?? decodePath(pathname), fragment, misses: inLiveSite ? 'preview' : 'site' };
  }
  return host === baseUrl?.host && inLiveSite !== undefined ? { path: inLiveSite, fragment } : undefined;
}

function encodePath(path: string): string {
  return path.replace(/[%?#\\]/g, encodeURIComponent);
}

function below(prefix: string, pathname: string): string | undefined {
  if (prefix === '/') return decodePath(pathname);
  const [path, folder] = [decodePath(pathname), decodePath(prefix)];
  return `${path}/`.startsWith(folder) ? `/${path.slice(folder.length)}` : undefined;
}

function parse(href: string, base: URL): URL | undefined {
  try {
    return new URL(href, base);
  } catch {
    return undefined;
  }
}
