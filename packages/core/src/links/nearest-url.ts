import { distance } from 'fastest-levenshtein';
import { memoize } from '../collections/maps.ts';
import { nearest } from '../input/suggest.ts';
import { productAt } from '../config/products.ts';
import type { Site } from '../hugo/site.ts';

/** Each search reads a product's URLs, so a spec of nothing but broken links must not make them all. */
const MAX_SEARCHES = 1000;
/** How many folders a moved page may have left and entered. */
const MAX_FOLDERS_APART = 3;

/** Finds the page that a broken URL probably means: one spelt almost alike, or one of its name nearby. */
export function nearestUrlFinder(site: Site): (url: string) => string | undefined {
  // Another product's page of the same name can be one letter away, and is not what was meant.
  const urlsBelow = memoize((folder: string) =>
    site.pages().flatMap(({ url }) => (url.startsWith(folder) ? url : [])),
  );
  let searches = 0;
  return memoize((url: string) => {
    if (++searches > MAX_SEARCHES) return undefined;
    const product = productAt(site.products, url)?.contentPath;
    const candidates = urlsBelow(product === undefined ? '/' : `/${product}/`);
    const nameLength = stepsOf(url).at(-1)?.length ?? 0;
    const mostEdits = nameLength < 4 ? 1 : nameLength < 12 ? 2 : 3;
    const withSlash = /\/$|\.[a-z]+$/i.test(url) ? url : `${url}/`;
    return nearest(withSlash, candidates, mostEdits) ?? namesake(url, candidates);
  });
}

function namesake(url: string, candidates: readonly string[]): string | undefined {
  const steps = stepsOf(url);
  const foldersApart = (other: string[]): number =>
    steps.length + other.length - 2 * steps.filter((step) => other.includes(step)).length;
  return candidates
    .filter((candidate) => candidate.endsWith(`/${steps.at(-1)}/`))
    .map((candidate) => ({ candidate, apart: foldersApart(stepsOf(candidate)) }))
    .filter(({ apart }) => apart <= MAX_FOLDERS_APART)
    .sort((a, b) => a.apart - b.apart || distance(url, a.candidate) - distance(url, b.candidate))[0]
    ?.candidate;
}

function stepsOf(url: string): string[] {
  return url.toLowerCase().split('/').filter(Boolean);
}
