import pLimit from 'p-limit';
import { LIMITS } from '../input/limits.ts';
import type { Site } from '../hugo/site.ts';
import { readPage } from '../page/read-page.ts';
import type { RenderedPage } from '../page/rendered-page.ts';
import { parseSelector, type Selector } from '../text/selector.ts';
import { errorWording } from '../page/error-page.ts';
import type { Answer, PageSource } from '../page/page-source.ts';
import { locatorFor, type Locate, type Locator } from './address.ts';

const CONCURRENT_REQUESTS = 48;

/** The little that is kept of an answer once its page has been read. */
export interface Target extends Omit<Answer, 'html'> {
  /** Each between line breaks. Undefined when they cannot be known. */
  anchors?: string;
  /** For an alias page, the path that it leads to. */
  aliasOf?: string;
  /** For an error page that answered 200, the words that give it away. */
  errorWording?: string;
  isTooDeep?: boolean;
}

/** Is shown each page while it is in memory. */
export type Reader = (page: RenderedPage, url: string, locate: Locate) => void;

/** A site's URLs, each requested once and parsed once however many pages link to it. */
export class Targets {
  readonly #source: PageSource;
  readonly #locator: Locator;
  readonly #content: Selector | undefined;
  readonly #known = new Map<string, Promise<Target>>();
  readonly #limit = pLimit(CONCURRENT_REQUESTS);

  constructor(source: PageSource, site: Site) {
    const { content } = site.config.inspect;
    this.#source = source;
    this.#locator = locatorFor(source.base, site.hugo);
    this.#content = content === undefined ? undefined : parseSelector(content);
  }

  /** What is at a URL, past any alias pages. The first call for a URL decides how it is requested. */
  async follow(url: string, method: 'get' | 'probe', reader?: Reader): Promise<Target> {
    let target = await this.#request(url, method, reader);
    for (let hops = 0; target.aliasOf !== undefined; hops++) {
      if (hops === LIMITS.redirects) return { url, status: 0, problem: 'its aliases lead in a circle' };
      target = await this.#request(target.aliasOf, method, reader);
    }
    return target;
  }

  #request(url: string, method: 'get' | 'probe', reader?: Reader): Promise<Target> {
    const key = sameness(url);
    let target = this.#known.get(key);
    if (target === undefined) {
      target = this.#limit(async () => this.#read(await this.#source[method](url), url, reader));
      this.#known.set(key, target);
    }
    return target;
  }

  #read({ html, ...answer }: Answer, url: string, reader?: Reader): Target {
    if (html === undefined || !isSuccess(answer)) return answer;
    const page = readPage(html, this.#content);
    if (page.isTooDeep) return { ...answer, isTooDeep: true };
    const locate = this.#locator(answer.url, page.baseHref);
    if (page.redirect !== undefined) return { ...answer, aliasOf: locate(page.redirect)?.path };
    const wording = errorWording(page, url);
    if (wording !== undefined) return { ...answer, errorWording: wording };
    reader?.(page, url, locate);
    // A page with content but no text is drawn by a script, which makes its anchors too.
    const isDrawn = page.hasBody && page.blocks.every(({ tag, text }) => tag === 'h1' || text === '');
    return isDrawn ? answer : { ...answer, anchors: ['', ...page.anchors, ''].join('\n') };
  }
}

export function isSuccess({ status }: Pick<Answer, 'status'>): boolean {
  return status >= 200 && status < 300;
}

/** Only these say that nothing is there. A refusal, a fault or silence says nothing of the link. */
export function isMissing({ status, errorWording }: Target): boolean {
  return status === 404 || status === 410 || errorWording !== undefined;
}

/** `/a`, `/a/` and `/a/index.html` are one page. */
export function sameness(url: string): string {
  if (url.endsWith('/')) return url;
  if (url.endsWith('/index.html')) return url.slice(0, -'index.html'.length);
  return url.includes('.', url.lastIndexOf('/')) ? url : `${url}/`;
}
