import { nearest } from '../../input/suggest.ts';
import type { Page, Target } from '../../hugo/page.ts';
import type { Site } from '../../hugo/site.ts';
import type { Address } from './address.ts';
import type { LinkStatus } from './checked-link.ts';
import { generatedMatcher } from './generated.ts';
import { nearestUrlFinder } from './nearest-url.ts';
import { pageAnchorsReader } from './page-anchors.ts';

export interface Verdict {
  status: LinkStatus;
  target: Target | undefined;
  /** A better link, in the form that this one was written in. */
  suggestion?: string;
}

/** Judges addresses against the site map. `productPaths` are those of the specs in hand. */
export function linkJudge(site: Site, productPaths: readonly string[]): (address: Address) => Verdict {
  const isGenerated = generatedMatcher(site, productPaths);
  const nearestUrl = nearestUrlFinder(site);
  const anchorsOf = pageAnchorsReader(site);

  function judgeAnchor(page: Page, { anchor, prefix }: Address): Omit<Verdict, 'target'> {
    // Browsers take `#top` to the top of any page.
    if (anchor === '' || anchor.toLowerCase() === 'top') return { status: 'ok' };
    const { ids, mayHave } = anchorsOf(page);
    if (ids.has(anchor)) return { status: 'ok' };
    // No shortcode makes `#glossary/` beside a heading's `#glossary`.
    const hasStrayEnd = /[/.,]$/.test(anchor) && ids.has(anchor.slice(0, -1));
    if (!hasStrayEnd && (mayHave(anchor) || isGenerated(page.url))) return { status: 'unverified-anchor' };
    const alike = nearest(anchor, [...ids]);
    return { status: 'broken-anchor', suggestion: alike && `${prefix}${page.url}#${alike}` };
  }

  return (address) => {
    const { url, anchor, prefix, suffix } = address;
    const target = site.targetAt(url);
    switch (target?.kind) {
      case 'page':
        return { ...judgeAnchor(target.page, address), target };
      case 'alias': {
        const verdict = judgeAnchor(target.page, address);
        if (verdict.status === 'broken-anchor') return { ...verdict, target };
        return { status: 'alias', target, suggestion: prefix + target.page.url + suffix };
      }
      case 'list':
        return { status: anchor === '' ? 'ok' : 'unverified-anchor', target };
      case 'file':
        return { status: 'ok', target };
      case 'unpublished':
        return { status: 'broken-link', target };
      case undefined: {
        if (isGenerated(url)) return { status: 'generated', target };
        const real = nearestUrl(url);
        return { status: 'broken-link', target, suggestion: real && prefix + real + suffix };
      }
    }
  };
}
