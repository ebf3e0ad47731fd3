import { isDeepStrictEqual } from 'node:util';
import type { Change } from '../change/change.ts';
import { isHead, isPageFormat } from '../hugo/content-tree.ts';
import type { Content } from '../hugo/content.ts';
import type { Page } from '../hugo/page.ts';
import type { OtherTexts } from '../hugo/site-files.ts';
import type { Site } from '../hugo/site.ts';
import { urlKey } from '../text/urls.ts';
import { filesBeside, filesTargeted, hasChangedCascade } from './cascades.ts';
import { leadsTo, type Lead, type RemovedPage } from './impact.ts';
import { oldName, textsBefore } from '../change/texts-before.ts';

/** The keys of what a list or a tooltip shows of a page, such as `linktitle` and `short_description`. */
const LISTED_KEY = /title|description|summary/;

export interface MapDifference {
  /** Pages under a changed `cascade`, and pages that another file's change gave a new URL. */
  leads: Lead[];
  /** Pages whose URL no page has now. */
  removed: RemovedPage[];
  /** The changed files that were pages. */
  formerPages: Set<string>;
  /** The changed files whose title or description is known to have changed. */
  retitled: Set<string>;
}

/** Maps the site as it was before the change, as far as the change reaches, and compares that with what it is now. */
export function compareWithBefore(site: Site, change: Change): MapDifference {
  const now = site.content;
  const isMapped = (file: string): boolean =>
    (isPageFormat(file) && now.tree.placesOf(file).length > 0) || site.hugo.files.includes(file);
  const files = change.files.filter(
    (file) => file.status !== 'unchanged' && (isMapped(file.filename) || isMapped(oldName(file))),
  );
  const texts = textsBefore(now, files, change);
  const before = texts.size === 0 ? now : site.contentWith(texts);

  const leads: Lead[] = [];
  const suspects = new Set(texts.keys());
  for (const file of files) {
    const isKnown = texts.has(file.filename) || texts.has(oldName(file));
    if (!hasChangedCascade(file, now, isKnown ? before : undefined)) continue;
    const targeted = filesTargeted(now, file.filename, [now, before]);
    leads.push(
      ...leadsTo(
        targeted.flatMap((name) => now.pagesOf(name)),
        'cascade',
        file.filename,
      ),
    );
    if (isKnown) for (const name of targeted) suspects.add(name);
  }
  for (const cause of texts.keys()) {
    const reached = filesRerouted(site, before, texts, cause);
    leads.push(
      ...leadsTo(
        reached.flatMap((name) => newPages(now, before, name)),
        'rule',
        cause,
      ),
    );
    for (const name of reached) suspects.add(name);
  }

  const movedTo = new Map(files.map((file) => [oldName(file), file.filename]));
  return {
    leads,
    removed: [...suspects].flatMap((file) => removedPages(site, before, file, movedTo.get(file) ?? file)),
    formerPages: new Set([...texts.keys()].filter((file) => before.pagesOf(file).length > 0)),
    retitled: new Set([...texts.keys()].filter((file) => isRetitled(file, now, before))),
  };
}

/** The files whose URLs depend on a changed one: all for the configuration, a folder's when its index comes or goes. */
function filesRerouted({ hugo, content }: Site, before: Content, texts: OtherTexts, cause: string): string[] {
  if (hugo.files.includes(cause)) return [...new Set([...content.allFiles(), ...before.allFiles()])];
  const cameOrWent = texts.get(cause) === null || !content.has(cause);
  return cameOrWent && content.tree.placesOf(cause).some(isHead) ? filesBeside(content, cause) : [];
}

function isRetitled(file: string, now: Content, before: Content): boolean {
  const listed = (content: Content): object =>
    Object.fromEntries(
      Object.entries(content.frontMatterOf(file).all()).filter(([key]) => LISTED_KEY.test(key)),
    );
  return now.has(file) && before.has(file) && !isDeepStrictEqual(listed(now), listed(before));
}

function newPages(now: Content, before: Content, file: string): Page[] {
  return now.pagesOf(file).filter(({ url }) => !before.pagesOf(file).some((old) => old.url === url));
}

function removedPages(site: Site, before: Content, file: string, successor: string): RemovedPage[] {
  const [outcome] = site.content.outcomesOf(successor);
  const why = !outcome
    ? 'it was deleted'
    : 'page' in outcome
      ? `it moved to ${outcome.page.url}`
      : outcome.unpublished.why;
  const isStillAPage = (url: string): boolean =>
    site.content.pagesOf(successor).some((page) => urlKey(page.url) === urlKey(url)) ||
    ['page', 'list'].includes(site.targetAt(url)?.kind ?? '');
  return before
    .pagesOf(file)
    .filter(({ url }) => !isStillAPage(url))
    .map(({ url }) => ({ file, url, why }));
}
