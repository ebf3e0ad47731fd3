import { escape } from 'minimatch';
import { urlMatcher } from '../../text/globs.ts';
import type { Site } from '../../hugo/site.ts';
import { isSpecFormat } from '../find-specs.ts';
import { productPathOf } from '../product-path.ts';

/**
 * Tells the URLs that the build makes with no content file: the configuration's `generated` globs, and `api/`
 * below each product that has a spec, unless its pages there are written by hand.
 */
export function generatedMatcher(site: Site, productPaths: readonly string[]): (url: string) => boolean {
  const withSpecs = site.root
    .walk(site.specsFolder)
    .flatMap((file) => (isSpecFormat(file) ? (productPathOf(site, file) ?? []) : []));
  const references = [...new Set([...productPaths, ...withSpecs])]
    .map((path) => `${path}/api/`)
    .filter((folder) => !site.pages().some(({ url }) => url !== folder && url.startsWith(folder)));
  return urlMatcher([...references.map((folder) => `${escape(folder)}**`), ...site.config.generated]);
}
