import { isDeepStrictEqual } from 'node:util';
import type { Change, ChangedFile } from '../change/change.ts';
import { remembered } from '../collections/maps.ts';
import { readCascadeRules } from '../site/cascade.ts';
import { isPageFormat } from '../site/content-tree.ts';
import type { Content } from '../site/content.ts';
import type { PageNode } from '../site/page-node.ts';
import type { Site } from '../site/site.ts';
import { urlKey } from '../site/url-index.ts';
import { leadsTo, type Lead, type RemovedPage } from './impact.ts';

export interface Comparison {
  /** The pages under each `cascade` that changed. */
  cascaded: Lead[];
  /** Pages whose URL no page has now. */
  removed: RemovedPage[];
  /** The changed files that were pages. */
  formerPages: Set<string>;
  /** Whether the change makes a claim to a URL that is new. */
  mayCollide: boolean;
}

/** Maps the changed files as they were before the change, and compares that with what they are now. */
export function compareWithBefore(site: Site, change: Change): Comparison {
  const now = site.content;
  const files = change.files.filter(
    (file) =>
      file.status !== 'unchanged' &&
      [file.filename, oldName(file)].some((name) => isPageFormat(name) && now.tree.placesOf(name).length > 0),
  );
  const texts = textsBefore(now, files, change);
  const before = texts.size === 0 ? now : site.contentWith(texts);
  const movedTo = new Map(files.map((file) => [oldName(file), file.filename]));

  const cascaded: Lead[] = [];
  const suspects = new Set(texts.keys());
  for (const file of files) {
    const isKnown = texts.has(file.filename) || texts.has(oldName(file));
    if (!hasChangedCascade(file, now, isKnown ? before : undefined)) continue;
    const under = filesUnder(now, file.filename, [now, before]);
    cascaded.push(
      ...leadsTo(
        under.flatMap((name) => now.pagesOf(name)),
        'cascade',
        file.filename,
      ),
    );
    if (isKnown) for (const name of under) suspects.add(name);
  }

  const claims = (content: Content, file: string): string[] =>
    content.pagesOf(file).flatMap(({ url, aliases }) => [url, ...aliases]);
  return {
    cascaded,
    removed: [...suspects].flatMap((file) => removedPages(site, before, file, movedTo.get(file) ?? file)),
    formerPages: new Set([...texts.keys()].filter((file) => before.pagesOf(file).length > 0)),
    mayCollide: [...suspects].some((file) =>
      claims(now, file).some((url) => !claims(before, file).includes(url)),
    ),
  };
}

function oldName({ filename, status, previous_filename }: ChangedFile): string {
  return status === 'renamed' ? (previous_filename ?? filename) : filename;
}

/** Null for a file that was not there. A file whose old text is unknown is taken to have had the same front matter. */
export function textsBefore(
  now: Content,
  files: readonly ChangedFile[],
  change: Change,
): Map<string, string | null> {
  const texts = new Map<string, string | null>();
  for (const file of files) {
    const isNew = file.status === 'added' || file.status === 'copied';
    if ((isNew || oldName(file) !== file.filename) && !texts.has(file.filename))
      texts.set(file.filename, null);
    if (isNew) continue;
    const isGone = file.status === 'removed' || file.status === 'renamed';
    const text = change.textBefore(file) ?? (isGone ? now.textOf(file.filename) : undefined);
    if (text !== undefined) texts.set(oldName(file), text);
  }
  return texts;
}

/** Without the old text, a section that has a cascade may have changed it. */
function hasChangedCascade(file: ChangedFile, now: Content, before: Content | undefined): boolean {
  if (!now.tree.placesOf(file.filename).some(({ stem }) => stem.toLowerCase() === '_index')) return false;
  const cascadeOf = (content: Content | undefined): unknown =>
    content?.frontMatterOf(file.filename).get('cascade');
  return !isDeepStrictEqual(cascadeOf(now), cascadeOf(before));
}

/** The files that a section's cascade targets, in any of the versions of the content. */
function filesUnder(now: Content, section: string, versions: Content[]): string[] {
  const rulesOf = remembered(({ frontMatter }: PageNode) => readCascadeRules(frontMatter?.get('cascade')));
  const isTargeted = (node: PageNode | undefined): boolean => {
    let holder = node?.parent;
    while (holder && holder.content?.file !== section) holder = holder.parent;
    return (
      node !== undefined &&
      holder !== undefined &&
      rulesOf(holder).some(({ targets }) => targets(node.identity))
    );
  };
  const folders = now.tree.placesOf(section).flatMap(({ folder }) => now.tree.filesAt(folder));
  return (now.tree.filesBelow(folders) ?? []).filter((file) =>
    versions.some((content) => content.outcomesOf(file).some(({ node }) => isTargeted(node))),
  );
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
