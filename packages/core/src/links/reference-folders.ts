import type { Site } from '../hugo/site.ts';
import { isSpecFormat, productPathOf } from '../hugo/spec-product.ts';

/** Where a full build puts the pages that it makes from specs: `api/` below each product, unless that is written by hand. */
export function referenceFolders(site: Site, productPaths: readonly string[] = []): string[] {
  const withSpecs = site.root
    .walk(site.specsFolder)
    .flatMap((file) => (isSpecFormat(file) ? (productPathOf(site, file) ?? []) : []));
  return [...new Set([...productPaths, ...withSpecs])]
    .map((path) => `${path}/api/`)
    .filter((folder) => !site.pages().some(({ url }) => url !== folder && url.startsWith(folder)));
}
