import { isPageFormat } from '../hugo/content-tree.ts';
import { mountedPaths } from '../hugo/mounts.ts';
import { valueOf, type PageNode } from '../hugo/page-node.ts';
import type { Site } from '../hugo/site.ts';
import { asBoolean } from '../hugo/values.ts';
import { pathBelow } from '../input/root.ts';
import { graphOf } from '../references/graph.ts';
import type { Impact } from './impact.ts';

/** Every content file that is no page, and why. */
export function unpublishedFiles(site: Site): Impact['unpublished'] {
  return site.content
    .allFiles()
    .filter((file) => site.pageOf(file) === undefined)
    .flatMap((file) => unpublishedAs(site, file));
}

/** Why a changed file that led to no page has none. Nothing for a file that is no content. */
export function whyNoPage(site: Site, file: string, isRemoved: boolean): Impact['unpublished'] {
  const isContent =
    site.content.tree.placesOf(file).length > 0 || pathBelow(site.contentFolder, file) !== undefined;
  if (!isPageFormat(file) || !isContent) return [];
  if (!site.content.has(file))
    return [{ file, why: isRemoved ? 'it was deleted, and had no page' : 'it is not in this checkout' }];
  if (isUsed(site, file)) return [{ file, why: 'only unpublished pages use it' }];
  const [outcome] = site.content.outcomesOf(file);
  if (site.isInSharedFolder(file) && outcome?.node) return [{ file, why: 'no page was found to use it' }];
  return unpublishedAs(site, file);
}

/**
 * Whether pages may show a changed file that led to none. A template can work out a path in ways that no scanner
 * follows, so finding no use of an include or an image does not prove that it has none.
 */
export function mayBeUsedUnseen(site: Site, file: string): boolean {
  if (isUsed(site, file)) return false;
  const places = site.content.tree.placesOf(file);
  if (places.length > 0) {
    if (places.every((place) => site.content.tree.whyIgnored(place) !== undefined)) return false;
    const isDraft = site.content.outcomesOf(file).some(({ node }) => node && isHeldBack(node));
    return !isDraft || site.isInSharedFolder(file);
  }
  if (mountedPaths(site.hugo, ['static'], file).length > 0) return true;
  const [folder = '', name] = (pathBelow(site.config.site, file) ?? '').split('/');
  if (name === undefined || folder.startsWith('.')) return false;
  // A theme that is not in the checkout can read any folder.
  return graphOf(site).templates.readsFrom(folder) || (site.hugo.gaps.length > 0 && isPageFormat(file));
}

/** A draft, or a page that is dated, is meant to be a page. What is never rendered is meant to be included. */
function isHeldBack(node: PageNode): boolean {
  const isSet = (key: string): boolean => valueOf(node, key) !== undefined;
  return asBoolean(valueOf(node, 'draft')) || !['headless', 'build', '_build'].some(isSet);
}

function isUsed(site: Site, file: string): boolean {
  return graphOf(site)
    .dependentsOf(file)
    .some(
      (user) =>
        user.file !== file && isPageFormat(user.file) && site.content.outcomesOf(user.file).length > 0,
    );
}

function unpublishedAs(site: Site, file: string): Impact['unpublished'] {
  const [outcome] = site.content.outcomesOf(file);
  return outcome && 'unpublished' in outcome ? [{ file, why: outcome.unpublished.why }] : [];
}
