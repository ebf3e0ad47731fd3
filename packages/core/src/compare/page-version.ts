import type { Site } from '../hugo/site.ts';
import { locatorFor, type Address, type Locator } from '../links/address.ts';
import { errorWording } from '../page/error-page.ts';
import { isAbsent, isSuccess, type PageSource } from '../page/page-source.ts';
import { readPage } from '../page/read-page.ts';
import type { Reference, RenderedPage } from '../page/rendered-page.ts';
import { detached } from '../text/plain.ts';
import { parseSelector, type Selector } from '../text/selector.ts';
import { decodePath, urlKey } from '../text/urls.ts';

/** A built site whose files can be told apart by what they hold. */
export interface ComparedSite extends PageSource {
  readonly isOnline: boolean;
  /** Undefined when the file cannot be read. */
  digest(url: string): Promise<string | undefined>;
}

/** A page as one side has it, with what is particular to that build taken out. */
export interface PageVersion extends ServedPage {
  /** From the site's root where it is within the site, and with no fingerprint. */
  addressOf: (reference: Reference) => string;
  /** For what a page shows or loads, its content where that is known. Otherwise its address. */
  identityOf: (reference: Reference) => string;
  /** The text with "/" for the base URL of either build. */
  withoutBase: (text: string) => string;
}

/** What a side has at a URL. */
export interface Reading {
  state: 'page' | 'alias' | 'absent' | 'unreadable';
  served?: ServedPage;
  /** Where an alias leads, when that is within the site. */
  aliasOf?: string;
}

export interface ServedPage {
  /** Where the request for it ended. */
  url: string;
  page: RenderedPage;
}

/** What bundlers, and Hugo's image processing, put in a file's name. A few digits alone are a date or a version. */
const FINGERPRINT =
  /(?:[._-](?:hu_?|(?!\d{8,14}[._]))(?=[a-f]*\d)[\da-f]{8,}|(?<=\.min)\.[\da-f]{7,})(?=[._])/g;
/** Vite's is eight letters or digits, as a word may be. Styles and scripts are told apart by what they hold anyway. */
const BUNDLE_HASH = /[.-](?=[\w-]*[A-Z])[\w-]{8}(?=\.(?:css|m?js)$)/;
const FILE = /\.(?!html?$)[a-z]\w{0,5}$/i;
const CACHE_BUSTER = /^\?(?:(?:v|ver|version|t|ts|h|hash|digest)=)?[\w.-]+$/;

export function withoutFingerprint(path: string): string {
  return path.replace(/[^/]+$/, (name) => name.replace(FINGERPRINT, '').replace(BUNDLE_HASH, ''));
}

function pageUrl(path: string): string {
  return /\.html?$/.test(urlKey(path)) ? path : `${urlKey(path)}/`;
}

/** One side of a comparison. */
export class Side {
  readonly site: ComparedSite;
  readonly #selector: Selector | undefined;
  readonly #own: Locator;
  readonly #other: Locator;
  /** The longest first, since one may start with another. */
  readonly #bases: string[];
  /** Where this build's base path is the longer, as a preview's is, the text is read with the other's. */
  readonly #paths: [own: string, other: string] | undefined;

  constructor(site: ComparedSite, other: PageSource, { hugo, config }: Site) {
    const { content } = config.inspect;
    this.#selector = content === undefined ? undefined : parseSelector(content);
    this.site = site;
    this.#own = locatorFor(site.base, hugo);
    this.#other = locatorFor(other.base, hugo);
    const [own, others] = [site.base.href, other.base.href];
    this.#bases = own === others ? [] : [own, others].sort((a, b) => b.length - a.length);
    const paths: [string, string] = [site.base.pathname, other.base.pathname];
    this.#paths = paths[0].length > paths[1].length ? paths : undefined;
  }

  /** An address that is written out in full may name the other build's base, and is the same address on both. */
  locator(url: string, baseHref?: string): (href: string) => Address | undefined {
    const [own, other] = [this.#own(url, baseHref), this.#other(url, baseHref)];
    return (href) => {
      const address = own(href);
      if (address && !address.misses) return address;
      const second = other(href);
      return second && !second.misses ? second : address;
    };
  }

  async read(url: string): Promise<Reading> {
    const answer = await this.site.get(url);
    const { html, url: servedAt } = answer;
    if (!isSuccess(answer)) return { state: isAbsent(answer) ? 'absent' : 'unreadable' };
    if (html === undefined) return { state: 'absent' };
    const asPage = (path: string): string =>
      urlKey(path)
        .replace(/\.html$/, '')
        .toLowerCase();
    if (asPage(servedAt) !== asPage(url)) return { state: 'alias', aliasOf: servedAt };
    const page = readPage(html, this.#selector);
    if (page.isTooDeep) return { state: 'unreadable' };
    if (page.redirect !== undefined)
      return { state: 'alias', aliasOf: this.locator(url)(page.redirect)?.path };
    // Some hosts answer 200 with their page for a missing one. A folder has no such host.
    return this.site.isOnline && errorWording(page, url) !== undefined
      ? { state: 'absent' }
      : { state: 'page', served: { url: servedAt, page } };
  }

  async version({ url, page }: ServedPage): Promise<PageVersion> {
    const locate = this.locator(url, page.baseHref);
    const withoutBase = (text: string): string => {
      const hostless = this.#bases.reduce((rest, base) => rest.replaceAll(base, '/'), text);
      return this.#paths ? hostless.replaceAll(...this.#paths) : hostless;
    };
    const addressOf = ({ href }: Reference): string => {
      const address = locate(href);
      if (address === undefined) return detached(withoutBase(decodePath(href)));
      const { path, fragment } = address;
      const query = withoutBase(decodePath(/^[^?#]*(\?[^#]+)/.exec(href)?.[1] ?? ''));
      const hash = fragment && `#${decodePath(fragment)}`;
      if (FILE.test(path)) return detached(withoutFingerprint(path) + query.replace(CACHE_BUSTER, '') + hash);
      // A page's links to its own headings are the same wherever the page moves.
      return detached(hash && urlKey(path) === urlKey(url) ? query + hash : pageUrl(path) + query + hash);
    };
    const digests = new Map<Reference, string | undefined>();
    const loaded = page.references.filter(
      ({ kind, inContent }) => kind === 'asset' || (inContent && kind !== 'link'),
    );
    await Promise.all(
      loaded.map(async (reference) => {
        const path = locate(reference.href)?.path;
        if (path !== undefined && FILE.test(path)) digests.set(reference, await this.site.digest(path));
      }),
    );
    const identityOf = (reference: Reference): string => digests.get(reference) ?? addressOf(reference);
    return { url, page, addressOf, identityOf, withoutBase };
  }
}
