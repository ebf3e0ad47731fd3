import type { UnpublishedFile } from '../hugo/page.ts';
import { LIMITS } from '../input/limits.ts';
import type { Address } from './address.ts';
import type { Redirects } from './redirects.ts';

/** What a site has at a path. */
export interface Destination {
  /** A path from the site's root: where the reader ends up. */
  url: string;
  /**
   * `elsewhere`: another site or the host itself answers. `unanswered`: a refusal, a fault or silence, which says
   * nothing of the link. `loop`: its redirects lead in a circle.
   */
  state: 'found' | 'missing' | 'generated' | 'elsewhere' | 'unanswered' | 'loop';
  /** What a built site answered, and when that was no answer, why. */
  status?: number;
  problem?: string;
  /** For an error page that answered 200, the words that give it away. */
  errorWording?: string;
  /** The draft or the like that would give this URL. */
  unpublished?: UnpublishedFile;
  /** The folder that it is in, when a product's specs would give that folder and the build lacks it. */
  unbuiltReference?: string;
  /** Its ids. Undefined when they cannot be known. */
  anchors?: readonly string[];
  /** From the source alone: whether a template may add this id. */
  mayHaveAnchor?: (id: string) => boolean;
  /** Where it sends the reader on to, as an alias page does. */
  redirect?: Address;
  /** After `follow`: the last redirect that was taken. */
  via?: Address;
}

/** Answers for links: the site map, or a build. */
export interface Destinations {
  /** Follows none of `redirects`, and no alias. */
  at(path: string, needsAnchors: boolean): Promise<Destination>;
  redirects: Redirects;
  /** Netlify answers `/a/` with `a.html`, which most hosts do not. */
  isOnNetlify: boolean;
  /** The URL that a dead path probably means. */
  nearestUrl?(path: string): string | undefined;
}

/** Paths that Cloudflare, Netlify and Vercel answer themselves. */
const HOST_PATHS = /^\/(?:cdn-cgi|\.netlify|_vercel)\//;

/** Where a link ends, past alias pages and the host's redirects. */
export async function destinationOf(
  site: Destinations,
  start: string,
  needsAnchors: boolean,
): Promise<Destination> {
  // A rule such as `/* /en/:splat` makes a dead path longer without end.
  let growths = 0;
  const end = await follow(start, async (url) => {
    if (HOST_PATHS.test(url)) return { url, state: 'elsewhere' };
    const own = await site.at(url, needsAnchors);
    const rule = site.redirects(url, own.state !== 'missing');
    if (rule === undefined) return own.state === 'missing' ? ((await toHtmlFile(site, url)) ?? own) : own;
    if (typeof rule === 'string') return { url, state: rule };
    if (own.state === 'missing' && rule.path.length > url.length) growths++;
    return { url, state: 'found', redirect: rule };
  });
  return end.state === 'unanswered' && growths > LIMITS.redirects / 2
    ? { url: start, state: 'missing' }
    : end;
}

async function toHtmlFile(site: Destinations, url: string): Promise<Destination | undefined> {
  if (!site.isOnNetlify || !/.\/$/.test(url)) return undefined;
  const path = `${url.slice(0, -1)}.html`;
  const { state } = await site.at(path, false);
  return state === 'found' ? { url, state, redirect: { path, fragment: '' } } : undefined;
}

export async function follow(
  start: string,
  step: (url: string) => Promise<Destination>,
): Promise<Destination> {
  const passed = [start];
  let destination = await step(start);
  for (let via = destination.redirect; via; via = destination.redirect) {
    if (passed.includes(via.path)) return { url: start, state: 'loop' };
    if (passed.push(via.path) > LIMITS.redirects + 1) {
      const problem = `more than the limit of ${LIMITS.redirects} aliases or redirects follow one another`;
      return { url: start, state: 'unanswered', status: 0, problem };
    }
    // A browser keeps the fragment until a redirect brings its own.
    const fragment = via.fragment || (destination.via?.fragment ?? '');
    destination = { ...(await step(via.path)), via: { path: via.path, fragment } };
  }
  return destination;
}
