import { isDeepStrictEqual } from 'node:util';
import { decodeHTMLAttribute } from 'entities/decode';
import { memoize } from '../collections/maps.ts';
import type { Site } from '../hugo/site.ts';
import { LIMITS } from '../input/limits.ts';
import type { Locate } from '../links/address.ts';
import { redirectRules } from '../links/redirect-files.ts';
import { redirectsOf, type Redirects } from '../links/redirects.ts';
import type { PageSource } from '../page/page-source.ts';
import { decodePath, urlKey } from '../text/urls.ts';

const ADDRESS = /\s(?:href|src|srcset|poster|data)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi;

const HASH = 0x23;
const AMPERSAND = 0x26;
const MAX_START_LENGTH = 64;

/** The files, pages and anchors that are not the same in two builds: gone, new or replaced. */
export class TouchedTargets {
  readonly #byKey = new Map<string, Set<string> | 'whole'>();
  /** The start of each touched anchor, for as long as nothing but anchors is touched. */
  #onlyAnchors: Set<string> | undefined;
  readonly #redirects: Redirects;
  /** The base's, where they are not the same. */
  readonly #oldRedirects: Redirects | undefined;

  constructor(site: Site, base: PageSource, head: PageSource) {
    const [before, after] = [redirectRules(site, base), redirectRules(site, head)];
    this.#redirects = redirectsOf(after, site.hugo);
    this.#oldRedirects = isDeepStrictEqual(before, after) ? undefined : redirectsOf(before, site.hugo);
    this.#onlyAnchors = this.#oldRedirects ? undefined : new Set();
  }

  get isEmpty(): boolean {
    return this.#byKey.size === 0 && this.#oldRedirects === undefined;
  }

  includes(url: string): boolean {
    return this.#byKey.has(urlKey(url));
  }

  add(url: string, anchors?: readonly string[]): void {
    if (anchors?.length === 0) return;
    if (anchors === undefined) this.#onlyAnchors = undefined;
    for (const anchor of anchors ?? []) this.#onlyAnchors?.add(startOf(anchor));
    for (const key of keysOf(url)) this.#byKey.set(key, anchors ? new Set(anchors) : 'whole');
  }

  /** What is true of a page is true of its aliases, and of theirs. */
  addAliases(aliases: ReadonlyMap<string, string>): void {
    for (let size = -1; size < this.#byKey.size;) {
      size = this.#byKey.size;
      for (const [alias, target] of aliases) {
        const touched = this.#byKey.get(urlKey(target));
        if (touched && !this.#byKey.has(urlKey(alias)))
          for (const key of keysOf(alias)) this.#byKey.set(key, touched);
      }
    }
  }

  /** Rules out most pages after the usual edit, which renames a heading and removes no page or file. */
  areSurelyAbsentFrom(html: Buffer): boolean {
    if (this.#onlyAnchors === undefined) return false;
    for (let at = html.indexOf(HASH); at !== -1; at = html.indexOf(HASH, at + 1)) {
      if (html[at - 1] === AMPERSAND) continue;
      const written = html.toString('latin1', at + 1, at + 1 + MAX_START_LENGTH);
      const start = startOf(written);
      if (this.#onlyAnchors.has(start) || /^[%&]/.test(written.slice(start.length))) return false;
    }
    return true;
  }

  /**
   * Whether a piece of HTML may refer to any of them. It looks only at attributes, which is many times quicker than
   * reading the page, and errs towards yes.
   */
  areMentionedIn(html: Buffer, locate: Locate): boolean {
    for (const [attribute, double, single, bare] of html.toString('latin1').matchAll(ADDRESS)) {
      const written = double ?? single ?? bare ?? '';
      if (written.startsWith('#')) continue;
      const value = /[&\x80-\xff]/.test(written)
        ? decodeHTMLAttribute(Buffer.from(written, 'latin1').toString())
        : written;
      const hrefs = /^\ssrcset/i.test(attribute) ? value.split(/,?\s+|,$/) : [value.trim()];
      if (hrefs.some((href) => this.#has(locate(href)))) return true;
    }
    return false;
  }

  #has(address: ReturnType<Locate>): boolean {
    const touched = address && this.#touchedAt(address.path);
    if (touched === undefined || touched === 'whole') return touched === 'whole';
    return touched.has(address?.fragment ?? '') || touched.has(decodePath(address?.fragment ?? ''));
  }

  /** What is true of a page is also true of the paths that the host redirects to it. */
  readonly #touchedAt = memoize((start: string): Set<string> | 'whole' | undefined => {
    for (let [path, hops] = [start, 0]; hops <= LIMITS.redirects; hops++) {
      const touched = this.#byKey.get(urlKey(path));
      if (touched) return touched;
      const next = this.#redirects(path, false);
      if (this.#oldRedirects && !isDeepStrictEqual(next, this.#oldRedirects(path, false))) return 'whole';
      if (typeof next !== 'object') break;
      path = next.path;
    }
    return undefined;
  });
}

/** Up to the first character that may end an address, or that a link may write another way. */
function startOf(anchor: string): string {
  return /^[\w.-]*/.exec(anchor.slice(0, MAX_START_LENGTH))?.[0] ?? '';
}

/** Hosts serve `/a.html` at `/a` too. */
function keysOf(url: string): string[] {
  return [urlKey(url), urlKey(url).replace(/\.html$/, '')];
}
