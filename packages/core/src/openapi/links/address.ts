import { decodePath } from '../../text/urls.ts';

/** Where on the site a link leads. */
export interface Address {
  /** Decoded, and from the site's root. */
  url: string;
  /** Decoded and without the `#`; '' when there is none. */
  anchor: string;
  /** What the link has before and after `url`, as written, for suggesting another in its form. */
  prefix: string;
  suffix: string;
}

const NO_HOST = 'https://site.invalid';

/**
 * Undefined for a link to another site, and for one such as `#tag/Write` or `../x`, which starts from the page
 * that shows the spec.
 */
export function addressOf(link: string, baseUrl: URL | undefined, basePath: string): Address | undefined {
  const origin = /^(?:https?:)?\/\/[^/?#]*/i.exec(link)?.[0] ?? '';
  if ((origin === '' && !link.startsWith('/')) || !URL.canParse(link, NO_HOST)) return undefined;
  const { host, pathname, hash } = new URL(link, NO_HOST);
  if (origin !== '' && host !== baseUrl?.host) return undefined;

  const path = decodePath(pathname);
  const hasBase = `${path}/`.startsWith(basePath);
  // Without a host, the base path may be left for a render hook to add.
  if (!hasBase && origin !== '') return undefined;
  const base = hasBase ? basePath.slice(0, -1) : '';
  return {
    url: path.slice(base.length) || '/',
    // What follows `:~:` is text for the browser to find.
    anchor: decodePath(hash.slice(1).split(':~:')[0] ?? ''),
    prefix: origin + base,
    suffix: /[?#].*/.exec(link)?.[0] ?? '',
  };
}
