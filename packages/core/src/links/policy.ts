import { append, memoize } from '../collections/maps.ts';
import type { Site } from '../hugo/site.ts';
import { decodePath } from '../text/urls.ts';
import { VERSION_PLACEHOLDER, withPath, type Address } from './address.ts';
import { anchorOf, AnchorSet } from './anchors.ts';
import { destinationOf, type Destination, type Destinations } from './destination.ts';
import { residueIn, type Link } from './link.ts';

export interface Verdict {
  status:
    | 'ok'
    /** It works, by way of an alias or a redirect. */
    | 'redirected'
    /** These three could not be told. */
    | 'generated'
    | 'unverified-anchor'
    | 'unanswered'
    /** These are faulty on their face. */
    | 'empty'
    | 'shortcode'
    | 'template'
    /** These lead nowhere. `no-prefix` would work with the site's base path before it. */
    | 'missing'
    | 'placeholder'
    | 'loop'
    | 'no-prefix'
    | 'no-anchor';
  destination?: Destination;
  /** A better link, in the form that this one is written in. */
  suggestion?: string;
  /** Whether nothing but the suggestion can have been meant. */
  isCertain?: boolean;
  /** For a missing anchor on another page: whether the page that has the link has that anchor. */
  isOnOwnPage?: boolean;
}

export interface JudgedLink {
  link: Link;
  verdict: Verdict;
}

type Written = Pick<Link, 'origin' | 'kind' | 'href'>;

const OK: Verdict = { status: 'ok' };
/** An address that may be an anchor without its `#`. */
const BARE_NAME = /^[^/#?:]+$/;

/** The one policy for links, wherever they are written. Gives those that are not simply fine, in their order. */
export async function judgeLinks(
  links: readonly Link[],
  answers: Destinations,
  site: Site,
): Promise<JudgedLink[]> {
  const verdicts = new Map<Link, Verdict>();
  const byPath = new Map<string, Link[]>();
  for (const link of links) {
    if (link.address) append(byPath, link.address.path, link);
    else verdicts.set(link, { status: residueIn(link.href) ?? 'empty' });
  }

  const judgePath = async ([path, sharing]: [string, Link[]]): Promise<void> => {
    const destination = await destinationOf(answers, path, sharing.some(asksForAnchor));
    const judge = judgeAt(destination, answers, site);
    for (const link of sharing) {
      const verdict = link.address ? judge(link, link.address) : OK;
      if (verdict !== OK) verdicts.set(link, { ...verdict, destination });
    }
  };
  // Pages whose anchors matter go first, so that none is probed and then has to be fetched.
  await Promise.all([...byPath].filter(([, sharing]) => sharing.some(asksForAnchor)).map(judgePath));
  await Promise.all([...byPath].filter(([, sharing]) => !sharing.some(asksForAnchor)).map(judgePath));

  const judged = links.flatMap((link) => {
    const verdict = verdicts.get(link);
    return verdict ? { link, verdict } : [];
  });
  await suggestMissingHashes(judged, answers);
  await noteOwnAnchors(judged, answers);
  return judged;
}

/** The same policy, for a caller that tries out one address after another. */
export function addressJudge(answers: Destinations, site: Site): (address: Address) => Promise<Verdict> {
  const judgeFor = memoize(async (path: string) =>
    judgeAt(await destinationOf(answers, path, true), answers, site),
  );
  return async (address) =>
    (await judgeFor(address.path))({ origin: 'source', kind: 'link', href: '' }, address);
}

/** Whether a path is written as shared text writes that of its product, and is no page that is named "version". */
export function isPlaceholder(path: string, site: Site): boolean {
  if (path.startsWith(site.config.openapi.placeholder.replace(/^\/?(.*?)\/?$/, '/$1/'))) return true;
  if (!VERSION_PLACEHOLDER.test(path)) return false;
  const [, top = '', , next] = path.split('/');
  const standsFor = (folder: string): boolean => folder.startsWith(`${top}/`) || (folder === top && !!next);
  return (
    top === 'product' ||
    site.products.some(({ contentPath }) => contentPath !== undefined && standsFor(contentPath))
  );
}

function asksForAnchor({ kind, address }: Link): boolean {
  return kind === 'link' && address !== undefined && anchorOf(address.fragment) !== undefined;
}

function judgeAt(
  destination: Destination,
  answers: Destinations,
  site: Site,
): (link: Written, address: Address) => Verdict {
  const { state, url, via, anchors, mayHaveAnchor } = destination;
  const { basePath } = site.hugo;
  let ids: AnchorSet | undefined;

  function judgeMissing({ href }: Written, { path, misses }: Address): Verdict {
    if (isPlaceholder(path, site)) return { status: 'placeholder' };
    // It may be meant for another site on the same host.
    if (misses === 'site' || (misses === 'preview' && !site.isHugoSite)) return OK;
    const meant = via || destination.unpublished ? undefined : answers.nearestUrl?.(path);
    return { status: 'missing', suggestion: meant && withPath(href, meant, basePath) };
  }

  function judgeAnchor({ kind, href }: Written, { fragment }: Address): Verdict {
    const anchor = kind === 'link' && !via?.fragment ? anchorOf(fragment) : undefined;
    if (anchor === undefined || anchors === undefined) return OK;
    ids ??= new AnchorSet(anchors);
    if (ids.has(anchor)) return OK;
    const name = decodePath(anchor);
    // No shortcode makes `#glossary/` beside a heading's `#glossary`.
    const hasStrayEnd = /[/.,]$/.test(name) && ids.has(name.slice(0, -1));
    if (!hasStrayEnd && (mayHaveAnchor?.(name) || ids.mayBeRoute(name)))
      return { status: 'unverified-anchor' };
    const twin = ids.twinOf(name);
    const meant = twin ?? ids.nearest(name);
    const suggestion = meant && `${href.split('#', 1)[0]}#${meant}`;
    return { status: 'no-anchor', suggestion, isCertain: twin !== undefined };
  }

  return (link, address) => {
    if (state === 'elsewhere') return OK;
    if (state === 'missing') return judgeMissing(link, address);
    if (state !== 'found') return { status: state };
    // A site under a path often has a logo that leads to the host's own home page.
    if (address.misses === 'site' && !(link.origin === 'menu' && address.path === '/'))
      return { status: 'no-prefix', suggestion: basePath + link.href.slice(1) };
    const verdict = judgeAnchor(link, address);
    if (via === undefined || verdict.status === 'no-anchor') return verdict;
    return { status: 'redirected', suggestion: withPath(link.href, url, basePath) };
  };
}

/** `[Jump](planting)` on a page that has the heading "Planting". */
async function suggestMissingHashes(judged: readonly JudgedLink[], answers: Destinations): Promise<void> {
  const byPage = new Map<string, JudgedLink[]>();
  for (const one of judged) {
    const { origin, kind, href, url } = one.link;
    const isSuspect = one.verdict.status === 'missing' && origin === 'content' && kind === 'link';
    if (isSuspect && url !== undefined && BARE_NAME.test(href)) append(byPage, url, one);
  }
  for (const [url, suspects] of byPage) {
    const ids = new AnchorSet((await answers.at(url, true)).anchors ?? []);
    for (const { link, verdict } of suspects) {
      const name = decodePath(link.href);
      const anchor = ids.has(name) ? name : ids.twinOf(name);
      if (anchor === undefined) continue;
      // Writers also name a page beside this one in that way.
      const sibling = await answers.at(
        url.replace(/[^/]*\/?$/, () => name),
        false,
      );
      verdict.suggestion = `#${anchor}`;
      verdict.isCertain = sibling.state === 'missing' || sibling.url === url;
    }
  }
}

/** Markdown that a template renders with `markdownify` has its `#links` resolved against the home page. */
async function noteOwnAnchors(judged: readonly JudgedLink[], answers: Destinations): Promise<void> {
  const idsOn = memoize(async (url: string) => new AnchorSet((await answers.at(url, true)).anchors ?? []));
  for (const { link, verdict } of judged) {
    const { origin, url, address } = link;
    if (verdict.status !== 'no-anchor' || origin !== 'content' || !url || !address || verdict.suggestion)
      continue;
    verdict.isOnOwnPage = address.path !== url && (await idsOn(url)).has(address.fragment);
  }
}
