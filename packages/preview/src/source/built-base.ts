import type { Root } from '@docs-review/core/input/root';
import { filesServedAt, isPageFile, urlWithin } from '@docs-review/core/text/urls';

/** Stands in for the host of a site whose `baseURL` names none. Nothing is ever sent to it. */
export const NO_HOST = 'http://localhost/';
const SAMPLE = { bytes: 16_384, addresses: 20, pages: 20 };

/** `hugo --baseURL` overrides the configuration, and only the built files show what the build was given. */
export function builtBase(folder: Root, configured: URL): URL {
  const sample = (file: string, pattern: RegExp): string[] => {
    const start = folder.isFile(file) ? folder.readStart(file, Buffer.alloc(SAMPLE.bytes)) : '';
    return Array.from(String(start).matchAll(pattern), ([, text = '']) => text).slice(0, SAMPLE.addresses);
  };
  const served = (base: URL, addresses: URL[]): number =>
    addresses
      .map((address) => urlWithin(base, address))
      .filter((url) => url !== undefined && filesServedAt(url).some(({ file }) => folder.isFile(file)))
      .length;

  const listed = parsed(sample('sitemap.xml', /<loc>([^<]+)<\/loc>/g), NO_HOST);
  const fromSitemap = basesOf(listed[0]).find((base) => served(base, listed) === listed.length);
  if (fromSitemap) return fromSitemap;

  const pages = folder.walk('').filter(isPageFile).sort();
  const step = Math.ceil(pages.length / SAMPLE.pages);
  const sampled = ['index.html', ...pages.filter((_, at) => at % step === 0)];
  const written = [
    ...new Set(sampled.flatMap((file) => sample(file, /\s(?:href|src)=["']?([^#\s"'>][^\s"'>]*)/g))),
  ];
  /** Of the folders above some addresses, the one under which the build has the most of them. A home page fits any. */
  const likeliest = (addresses: URL[]): { base: URL; count: number } | undefined => {
    const votes = new Map<string, number>();
    for (const address of addresses)
      for (const base of basesOf(address))
        if (base.pathname !== address.pathname)
          votes.set(base.href, (votes.get(base.href) ?? 0) + served(base, [address]));
    const [href, count = 0] = [...votes].sort((a, b) => b[1] - a[1])[0] ?? [];
    return href === undefined || count === 0
      ? undefined
      : { base: new URL(href), count: served(new URL(href), addresses) };
  };

  // Links may be broken, so the configuration stands as long as it explains any of them.
  const rooted = parsed(
    written.filter((href) => /^\/[^/]/.test(href)),
    configured.href,
  );
  const byPath = served(configured, rooted) > 0 ? undefined : likeliest(rooted);
  const base = byPath && byPath.count > Math.max(1, rooted.length / 2) ? byPath.base : configured;
  // Another site may have pages of the same names, but the links to it do not outnumber the site's own.
  const full = parsed(
    written.filter((href) => /^https?:/.test(href)),
    NO_HOST,
  );
  const own =
    served(base, [...rooted, ...full]) + written.filter((href) => !/^(?:\/|\w+:)/.test(href)).length;
  const byHost = likeliest(full);
  return byHost && byHost.count > Math.max(1, own) ? byHost.base : base;
}

function parsed(addresses: readonly string[], base: string): URL[] {
  return addresses.flatMap((text) => (URL.canParse(text, base) ? [new URL(text, base)] : []));
}

/** Each folder above an address, outermost first. */
function basesOf(address: URL | undefined): URL[] {
  if (!address?.protocol.startsWith('http')) return [];
  const { origin, pathname } = address;
  return Array.from(pathname.matchAll(/\//g), ({ index }) => new URL(origin + pathname.slice(0, index + 1)));
}
