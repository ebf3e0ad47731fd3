import pLimit, { type LimitFunction } from 'p-limit';
import type { Site } from '../hugo/site.ts';
import { isAbsent, isSuccess, type Answer, type PageSource } from '../page/page-source.ts';
import { readPage } from '../page/read-page.ts';
import { urlMatcher } from '../text/globs.ts';
import { parseSelector } from '../text/selector.ts';
import { locatorFor } from './address.ts';
import { follow, type Destination, type Destinations } from './destination.ts';
import { mappedSite } from './mapped-site.ts';
import { pageFacts, type PageFacts } from './page-facts.ts';
import { isOnNetlify, redirectRules } from './redirect-files.ts';
import { redirectsOf, type Redirects } from './redirects.ts';
import { referenceFolders } from './reference-folders.ts';

/** A folder answers at once. Reading ahead there would only keep more pages in memory. */
const CONCURRENT_REQUESTS = { online: 48, folder: 1 };

/** Reads the page that was asked for at `url` and served at `servedAt`. */
export type FactReader = (html: string, url: string, servedAt: string) => PageFacts;

/** Answers for links from a folder or a preview. Each page is read once, however many pages link to it. */
export class BuiltSite implements Destinations {
  readonly redirects: Redirects;
  readonly isOnNetlify: boolean;
  readonly #source: PageSource;
  readonly #site: Site;
  readonly #unbuilt: Destinations | undefined;
  readonly #readFacts: FactReader;
  readonly #twinFor: ((url: string) => BuiltSite | undefined) | undefined;
  readonly #isGenerated: (path: string) => boolean;
  readonly #fetched = new Map<string, Promise<Destination>>();
  readonly #probed = new Map<string, Promise<Destination>>();
  readonly #facts = new Map<string, PageFacts>();
  readonly #limit: LimitFunction;
  #referenceFolders: string[] | undefined;

  /** `twinFor` gives another build that has the very same page, which is then read only there. */
  constructor(source: PageSource, site: Site, twinFor?: (url: string) => BuiltSite | undefined) {
    this.#twinFor = twinFor;
    this.redirects = redirectsOf(redirectRules(site, source), site.hugo);
    this.isOnNetlify = isOnNetlify(site);
    this.#source = source;
    this.#site = site;
    this.#limit = pLimit(source.isOnline ? CONCURRENT_REQUESTS.online : CONCURRENT_REQUESTS.folder);
    this.#unbuilt = source.isPartial ? mappedSite(site) : undefined;
    this.#readFacts = factReader(source.base, site);
    this.#isGenerated = urlMatcher(site.config.generated);
  }

  /** A page under review, past any alias pages. Open these before asking for links, or `read` may not see them. */
  open(url: string, read: FactReader): Promise<Destination> {
    return follow(url, (next) => this.#request(next, read));
  }

  /** Takes a page that has been read elsewhere, so that it is not requested. */
  know(url: string, servedAt: string, facts: PageFacts): void {
    this.#facts.set(servedAt, facts);
    this.#fetched.set(url, Promise.resolve({ url: servedAt, status: 200, ...facts }));
  }

  async at(path: string, needsAnchors: boolean): Promise<Destination> {
    if (this.#isGenerated(path)) return { url: path, state: 'generated' };
    const twin = this.#twinFor?.(path);
    if (twin) return twin.at(path, needsAnchors);
    const built = await this.#request(
      path.replace(/\/index\.html$/, '/'),
      needsAnchors ? this.#readFacts : undefined,
    );
    if (built.state !== 'missing') return built;
    if (this.#unbuilt) return this.#unbuilt.at(path, needsAnchors);
    const target = this.#site.isHugoSite ? this.#site.targetAt(path) : undefined;
    if (target?.kind === 'unpublished') return { ...built, unpublished: target };
    return { ...built, unbuiltReference: await this.#unbuiltReference(path) };
  }

  async #unbuiltReference(path: string): Promise<string | undefined> {
    if (!this.#site.isHugoSite || !path.includes('/api')) return undefined;
    this.#referenceFolders ??= referenceFolders(this.#site);
    const folder = this.#referenceFolders.find((one) => `${path}/`.startsWith(one));
    return folder && (await this.#request(folder, undefined)).state === 'missing' ? folder : undefined;
  }

  #request(url: string, read: FactReader | undefined): Promise<Destination> {
    const known = this.#fetched.get(url) ?? (read ? undefined : this.#probed.get(url));
    if (known) return known;
    const asked = this.#limit(async (): Promise<Destination> => {
      const { html, ...answer } = await this.#source[read ? 'get' : 'probe'](url);
      if (!isSuccess(answer)) return { ...answer, state: stateOf(answer) };
      if (html !== undefined && read && !this.#facts.has(answer.url))
        this.#facts.set(answer.url, read(html, url, answer.url));
      return { ...answer, state: 'found', ...this.#facts.get(answer.url) };
    });
    (read ? this.#fetched : this.#probed).set(url, asked);
    return asked;
  }
}

/** For the pages that are only linked to. */
function factReader(base: URL, site: Site): FactReader {
  const locator = locatorFor(base, site.hugo);
  const { content } = site.config.inspect;
  const selector = content === undefined ? undefined : parseSelector(content);
  return (html, url, servedAt) => {
    const page = readPage(html, selector);
    return pageFacts(page, url, locator(servedAt, page.baseHref), site);
  };
}

/** A source follows the redirects within the site, so one that is left leads out of it. */
function stateOf(answer: Answer): Destination['state'] {
  if (isAbsent(answer)) return 'missing';
  return answer.status >= 300 && answer.status < 400 ? 'elsewhere' : 'unanswered';
}
