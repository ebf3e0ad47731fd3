import { touchedPaths, type Change, type ChangedFile } from '../change/change.ts';
import { pathBelow } from '../input/root.ts';
import { isPageFormat } from '../hugo/content-tree.ts';
import type { Site } from '../hugo/site.ts';
import { compareWithBefore } from './before.ts';
import { choosePages } from './choose-pages.ts';
import { leadsTo, type Impact, type Lead } from './impact.ts';

export const DEFAULT_MAX_PAGES = 50;

/** The published pages that a change touches, each with its reason. `maxPages` of 0 means no cap. */
export async function findImpact(site: Site, change: Change, maxPages: number): Promise<Impact> {
  site.requireHugoSite();
  const touched = touchedPaths(change.files);
  if (change.files.some((file) => searchesBodies(site, file))) site.expectBodies();
  const direct = touched.flatMap((file) => directLeads(site, file));
  const { leads: rerouted, removed, formerPages } = compareWithBefore(site, change);

  // These load a Markdown parser or search every page's text, and a change to a few pages needs neither.
  const others = touched.filter((file) => !formerPages.has(file) && !isPlainContent(site, file));
  const indirect = others.length > 0 ? (await import('./indirect.ts')).indirectLeads(site, others) : [];
  const mentioned = change.description
    ? (await import('./mentions.ts')).mentionLeads(site, change.description)
    : [];

  const leads = [...direct, ...mentioned, ...rerouted, ...indirect];
  const explained = new Set([...leads.map(({ via }) => via), ...formerPages]);
  const unpublished = change.files
    .filter(({ filename, status }) => status !== 'unchanged' && !explained.has(filename))
    .flatMap(({ filename, status }) => whyNoPage(site, filename, status === 'removed'));
  return { ...choosePages(site, leads, maxPages), removed, unpublished };
}

/** Every content file that is no page, and why. */
export function unpublishedFiles(site: Site): Impact['unpublished'] {
  return site.content
    .allFiles()
    .filter((file) => site.pageOf(file) === undefined)
    .flatMap((file) => unpublishedAs(site, file));
}

/** Whether a change leads to a search for what embeds the file or links to it, as far as its name tells. */
function searchesBodies(site: Site, { filename, status }: ChangedFile): boolean {
  const isContent = isPageFormat(filename) && site.content.tree.placesOf(filename).length > 0;
  return !isContent || status === 'removed' || status === 'renamed';
}

function directLeads(site: Site, file: string): Lead[] {
  const sharing = site.usersOf(file).flatMap((user) => site.content.pagesOf(user));
  return [...leadsTo(site.content.pagesOf(file), 'changed', file), ...leadsTo(sharing, 'shared', file)];
}

/** A page, or a body that pages share. Any other file can reach pages only by way of something else. */
function isPlainContent(site: Site, file: string): boolean {
  if (!isPageFormat(file) || site.content.tree.placesOf(file).length === 0) return false;
  return site.pageOf(file) !== undefined || (site.isInSharedFolder(file) && site.content.users().size > 0);
}

function whyNoPage(site: Site, file: string, isRemoved: boolean): Impact['unpublished'] {
  const isContent =
    site.content.tree.placesOf(file).length > 0 || pathBelow(site.contentFolder, file) !== undefined;
  if (!isPageFormat(file) || !isContent) return [];
  if (!site.content.has(file))
    return [{ file, why: isRemoved ? 'it was deleted, and had no page' : 'it is not in this checkout' }];
  if (site.usersOf(file).length > 0) return [{ file, why: 'only unpublished pages use it' }];
  if (site.isInSharedFolder(file) && site.content.users().size > 0) {
    const [outcome] = site.content.outcomesOf(file);
    if (outcome?.node) return [{ file, why: 'no page names it as its source' }];
  }
  return unpublishedAs(site, file);
}

function unpublishedAs(site: Site, file: string): Impact['unpublished'] {
  const [outcome] = site.content.outcomesOf(file);
  return outcome && 'unpublished' in outcome ? [{ file, why: outcome.unpublished.why }] : [];
}
