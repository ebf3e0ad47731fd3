import type { Site } from '../hugo/site.ts';
import { errorWording } from '../page/error-page.ts';
import { MAX_NESTING } from '../page/page-builder.ts';
import type { RenderedPage } from '../page/rendered-page.ts';
import type { Locate } from './address.ts';
import type { Destination } from './destination.ts';

/** The little that is kept of a page for the links that lead to it. */
export type PageFacts = Pick<Destination, 'state' | 'anchors' | 'redirect' | 'errorWording' | 'problem'>;

export function pageFacts(page: RenderedPage, url: string, locate: Locate, site: Site): PageFacts {
  if (page.isTooDeep) return { state: 'found', problem: `nests elements over ${MAX_NESTING} deep` };
  if (page.redirect !== undefined) {
    const redirect = locate(page.redirect);
    return redirect ? { state: 'found', redirect } : { state: 'elsewhere' };
  }
  const wording = errorWording(page, url);
  if (wording !== undefined && !isWrittenSo(site, url, wording))
    return { state: 'missing', errorWording: wording };
  // A page with content but no text is drawn by a script, which makes its anchors too.
  const isDrawn = page.hasBody && page.blocks.every(({ tag, text }) => tag === 'h1' || text === '');
  return { state: 'found', anchors: isDrawn ? undefined : page.anchors };
}

/** Whether it is a page with content of its own: no alias, no error page, and read to its end. */
export function isOrdinaryPage({ state, redirect, problem }: PageFacts): boolean {
  return state === 'found' && redirect === undefined && problem === undefined;
}

/** A page about an error has the error's words in its source. */
function isWrittenSo(site: Site, url: string, wording: string): boolean {
  const target = site.isHugoSite ? site.targetAt(url) : undefined;
  if (target?.kind !== 'page') return false;
  return site.sourcesOf(target.page).some(({ text }) => text.toLowerCase().includes(wording.toLowerCase()));
}
