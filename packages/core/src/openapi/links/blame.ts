import { touchedPaths, type Change } from '../../change/change.ts';
import { textsBefore } from '../../change/texts-before.ts';
import { folderOf } from '../../input/paths.ts';
import { pathBelow } from '../../input/root.ts';
import type { Content } from '../../hugo/content.ts';
import { findFrontMatter } from '../../hugo/front-matter.ts';
import { mountedPaths } from '../../hugo/mounts.ts';
import type { Site } from '../../hugo/site.ts';
import { resourceUrls } from '../../hugo/url-index.ts';
import { decodePath, urlKey } from '../../text/urls.ts';
import type { Address } from '../../links/address.ts';
import { anchorsOfSource } from '../../links/page-anchors.ts';

/** Finds the changed file that took away what a broken link led to. Undefined when it was broken before. */
export function blameFinder(site: Site, change: Change): (address: Address) => string | undefined {
  const texts = textsBefore(site.content, change.files, change);
  const before = site.contentWith(texts);
  const touched = touchedPaths(change.files);
  const formerOwners = new Map(
    touched.flatMap((file) => urlsOf(site, before, file).map((url) => [urlKey(url), file] as const)),
  );
  // GitHub leaves out the patch of a large change, and then the file gets the blame unheard.
  const unknown = new Set(touched.filter((file) => !texts.has(file)));

  const hadAnchor = (file: string, anchor: string): boolean => {
    const text = texts.get(file);
    if (typeof text !== 'string') return unknown.has(file);
    const source = { file, text, bodyStart: findFrontMatter(text)?.bodyStart ?? 0 };
    return anchorsOfSource(site, source)?.ids.has(anchor) ?? false;
  };
  const cascadesTo = (page: string, file: string): boolean =>
    /\/_index\./.test(file) && pathBelow(folderOf(file), page) !== undefined;

  return ({ path: url, fragment }) => {
    const [target, anchor] = [site.targetAt(url), decodePath(fragment)];
    if (target && 'page' in target) {
      const sources = [target.page.file, target.page.source, formerOwners.get(urlKey(url))];
      return sources.find((file) => file !== undefined && hadAnchor(file, anchor));
    }
    const owner = formerOwners.get(urlKey(url));
    if (owner !== undefined || target?.kind !== 'unpublished') return owner;
    if (unknown.has(target.file)) return target.file;
    const wasPublished = before.pagesOf(target.file).length > 0;
    return wasPublished ? touched.findLast((file) => cascadesTo(target.file, file)) : undefined;
  };
}

function urlsOf(site: Site, content: Content, file: string): string[] {
  if (!content.has(file)) return [];
  const staticPaths = mountedPaths(site.hugo, ['static'], file);
  return [
    ...content.pagesOf(file).flatMap(({ url, aliases }) => [url, ...aliases]),
    ...resourceUrls(content, file),
    ...staticPaths.map((path) => `/${path}`),
  ];
}
