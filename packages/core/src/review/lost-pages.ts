import * as path from 'node:path/posix';
import { append } from '../collections/maps.ts';
import type { Site } from '../hugo/site.ts';
import type { RemovedPage } from '../impact/impact.ts';
import { folderOf, nameOf } from '../input/paths.ts';
import { sourceLocator } from '../links/address.ts';
import { destinationOf, type Destinations } from '../links/destination.ts';
import type { Link } from '../links/link.ts';
import { judgeLinks } from '../links/policy.ts';
import { addressOnPage } from '../links/written-link.ts';
import { graphOf } from '../references/graph.ts';
import { linksInSource } from '../references/source-links.ts';
import { showsText } from '../references/use.ts';
import type { LostPage } from '../rules/engine/subjects.ts';
import { escapeRegExp } from '../text/plain.ts';
import { decodePath, urlKey } from '../text/urls.ts';

/** The removed pages whose URLs now lead nowhere, each with the links in the source that still go there. */
export async function lostPages(
  site: Site,
  removed: readonly RemovedPage[],
  answers: Destinations,
): Promise<LostPage[]> {
  const ends = await Promise.all(removed.map(({ url }) => destinationOf(answers, url, false)));
  const lost = removed.filter(
    (_, index) => ends[index]?.state === 'missing' || ends[index]?.state === 'loop',
  );
  if (lost.length === 0) return [];
  const links = linksTo(site, lost);
  // What is near a removed page is seldom what replaces it.
  const unguessed: Destinations = { ...answers, at: answers.at.bind(answers), nearestUrl: undefined };
  return Promise.all(
    lost.map(async (page) => ({ ...page, links: await judgeLinks(links.get(page) ?? [], unguessed, site) })),
  );
}

function linksTo(site: Site, lost: readonly RemovedPage[]): Map<RemovedPage, Link[]> {
  const locator = sourceLocator(site.hugo);
  const byUrl = new Map(lost.map((page) => [urlKey(page.url), page]));
  const byFile = new Map(lost.map((page) => [fileKey(page.file), page]));
  // Parsing every page would take seconds, and a link to a page nearly always spells out its last part.
  const hints = [...byUrl.keys(), ...byFile.keys()]
    .map((key) => nameOf(key).replace(/\.html$/, ''))
    .flatMap((name) => [name, encodeURI(name)]);
  const hinted = new RegExp([...new Set(hints)].map(escapeRegExp).join('|'));
  const links = new Map<RemovedPage, Link[]>();
  const graph = graphOf(site);
  for (const file of graph.texts()) {
    const text = site.content.textOf(file);
    if (!hinted.test(text)) continue;
    const pages = graph.pagesUsing(file, showsText).map(({ page }) => page);
    for (const { target: href, form, line } of linksInSource(text, file)) {
      // Only a template can say whether a setting or an argument becomes a link.
      if (form === 'value') continue;
      const showing = new Map<RemovedPage, string[]>();
      const namedFile = filesNamed(site, file, href)
        .map((key) => byFile.get(key))
        .find(Boolean);
      for (const page of pages) {
        const written = addressOnPage(site, locator, page, href)?.path;
        const gone = (written && (byUrl.get(urlKey(written)) ?? byUrl.get(`${written}.html`))) || namedFile;
        if (gone) append(showing, gone, page.url);
      }
      for (const [gone, urls] of showing) {
        const address = { path: gone.url, fragment: '' };
        const place = { file, line };
        append(links, gone, {
          origin: 'source',
          kind: 'link',
          href,
          address,
          url: urls[0],
          pages: urls,
          place,
        });
      }
    }
  }
  return links;
}

/** `ref` and render hooks name a page by its file, with or without the extension. */
function filesNamed(site: Site, file: string, href: string): string[] {
  const written = decodePath(href.replace(/[?#].*/, ''));
  if (written === '' || written.includes(':')) return [];
  const files = written.startsWith('/')
    ? site.content.tree.filesAt(written.slice(1))
    : [path.join(folderOf(file), written)];
  return files
    .map(fileKey)
    .filter((key) => !['.md', '/_index.md', '/index.md'].some((ending) => site.content.has(key + ending)));
}

function fileKey(file: string): string {
  return file.replace(/(\/_?index)?\.(md|markdown|html)$|\/$/, '');
}
