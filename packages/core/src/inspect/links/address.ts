import type { Site } from '../../site/site.ts';
import { detached } from '../evidence.ts';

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

/** Resolves the links of the page at `url`, in a site that is served at `base`. */
export function locator(base: URL, hugo: Site['hugo'], url: string, baseHref?: string): Locate {
  const served = new URL(`.${encodePath(url)}`, base);
  const from = ((baseHref !== undefined && parse(baseHref, served)) || served).href;
  const { host: ownHost, pathname: prefix } = base;
  const liveHost = hugo.baseUrl?.host;
  return (href) => {
    const link = parse(href, from);
    if (link === undefined || (link.protocol !== base.protocol && !/^https?:$/.test(link.protocol))) {
      return undefined;
    }
    const { host, pathname } = link;
    if (host !== ownHost && host !== liveHost) return undefined;
    const fragment = detached(link.hash.slice(1));
    const inPreview = host === ownHost ? below(prefix, pathname) : undefined;
    if (inPreview !== undefined) return { path: inPreview, fragment };
    const inLiveSite = below(hugo.basePath, pathname);
    if (/^\/(?!\/)/.test(href)) {
      return { path: inLiveSite ?? decode(pathname), fragment, misses: inLiveSite ? 'preview' : 'site' };
    }
    return host === liveHost && inLiveSite !== undefined ? { path: inLiveSite, fragment } : undefined;
  };
}

/** What is not valid percent-encoding stays as it is. */
export function decode(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}

function encodePath(path: string): string {
  return path.replace(/[%?#\\]/g, encodeURIComponent);
}

function below(prefix: string, pathname: string): string | undefined {
  if (prefix === '/') return decode(pathname);
  const [path, folder] = [decode(pathname), decode(prefix)];
  return `${path}/`.startsWith(folder) ? `/${path.slice(folder.length)}` : undefined;
}

function parse(href: string, base: URL | string): URL | undefined {
  try {
    return new URL(href, base);
  } catch {
    return undefined;
  }
}
