import { escape } from 'minimatch';
import type { Site } from '../../hugo/site.ts';
import { isSpecFormat } from '../find-specs.ts';
import { productPathOf } from '../../hugo/spec-product.ts';

/** Globs of the URLs that the build makes from specs: `api/` below each product, unless it is written by hand. */
export function generatedFromSpecs(site: Site, productPaths: readonly string[]): string[] {
  const withSpecs = site.root
    .walk(site.specsFolder)
    .flatMap((file) => (isSpecFormat(file) ? (productPathOf(site, file) ?? []) : []));
  return [...new Set([...productPaths, ...withSpecs])]
    .map((path) => `${path}/api/`)
    .filter((folder) => !site.pages().some(({ url }) => url !== folder && url.startsWith(folder)))
    .map((folder) => `${escape(folder)}**`);
}
