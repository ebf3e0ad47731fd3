import { memoize } from '../collections/maps.ts';
import { declaredAliases } from '../hugo/page-url.ts';
import type { Target } from '../hugo/page.ts';
import type { Site } from '../hugo/site.ts';
import { urlMatcher } from '../text/globs.ts';
import { filesServedAt } from '../text/urls.ts';
import type { Destination, Destinations } from './destination.ts';
import { nearestUrlFinder } from './nearest-url.ts';
import { pageAnchorsReader } from './page-anchors.ts';
import { isOnNetlify, redirectRules, staticRedirectsFile } from './redirect-files.ts';
import { redirectsOf, type RedirectRule } from './redirects.ts';

export interface BuildKnowledge {
  /** Globs of URLs that the build makes, besides those in the configuration. */
  generated?: readonly string[];
  /** The `_redirects` that it wrote. */
  redirectsFile?: string;
}

/** Answers for links from the source, as a build of it would. */
export function mappedSite(site: Site, { generated = [], redirectsFile }: BuildKnowledge = {}): Destinations {
  const rules =
    redirectsFile === undefined
      ? [...hostedAliases(site), ...redirectRules(site, { redirectsFile: staticRedirectsFile(site) })]
      : redirectRules(site, { redirectsFile });
  const isGenerated = urlMatcher([...generated, ...site.config.generated]);
  const anchorsOf = pageAnchorsReader(site);

  const at = memoize((url: string): Destination => {
    const target = targetServedAt(site, url);
    switch (target?.kind) {
      case 'page':
        return { url: target.page.url, state: 'found' };
      case 'alias':
        return { url, state: 'found', redirect: { path: target.page.url, fragment: '' } };
      case 'list':
        return { url, state: 'found', anchors: [], mayHaveAnchor: () => true };
      case 'file':
        return { url, state: 'found' };
      default:
        return { url, state: isGenerated(url) ? 'generated' : 'missing', unpublished: target };
    }
  });

  const withAnchors = memoize((url: string): Destination => {
    const target = targetServedAt(site, url);
    if (target?.kind !== 'page') return at(url);
    if (isGenerated(url))
      return { ...at(url), anchors: anchorsOf(target.page).ids, mayHaveAnchor: () => true };
    const { ids, mayHave } = anchorsOf(target.page);
    return { ...at(url), anchors: ids, mayHaveAnchor: mayHave };
  });

  return {
    at: (path, needsAnchors) => Promise.resolve(needsAnchors ? withAnchors(path) : at(path)),
    redirects: redirectsOf(rules, site.hugo),
    isOnNetlify: isOnNetlify(site),
    nearestUrl: nearestUrlFinder(site),
  };
}

/** The map takes no notice of a last slash, but a host does: `/a` may be `a.html`, and `/a.png/` is nothing. */
function targetServedAt(site: Site, url: string): Target | undefined {
  const served = filesServedAt(url).flatMap((candidate) => {
    const target = site.targetAt(candidate.url);
    const isFile =
      target?.kind === 'file' ? !target.file.endsWith('/index.html') : /\.html\/?$/.test(candidate.url);
    return target && !(isFile && candidate.url.endsWith('/')) ? target : [];
  });
  return served.find(({ kind }) => kind !== 'unpublished') ?? served[0];
}

/** A site that turns alias pages off and has Hugo write `_redirects` lists its aliases there. */
function hostedAliases({ hugo, content }: Site): RedirectRule[] {
  if (!hugo.writesRedirectsFile) return [];
  return content
    .allFiles()
    .flatMap((file) => content.outcomesOf(file))
    .flatMap((outcome) => {
      if (!('page' in outcome) || !outcome.node || outcome.node.language.writesAliases) return [];
      const { url } = outcome.page;
      return declaredAliases(outcome.node, url).map((from) => ({ from, to: hugo.basePath + url.slice(1) }));
    });
}
