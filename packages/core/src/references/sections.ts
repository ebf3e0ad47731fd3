import { isPageFormat } from '../hugo/content-tree.ts';
import type { PageNode } from '../hugo/page-node.ts';
import type { Site } from '../hugo/site.ts';
import { stemOf } from './file-finder.ts';
import { layoutsOf } from './layouts.ts';
import { shortcodeCalls } from './shortcodes.ts';
import type { Templates } from './templates.ts';

export function nodesOf(site: Site, file: string): PageNode[] {
  return site.content.outcomesOf(file).flatMap(({ node }) => node ?? []);
}

/** Nearest first. */
export function sectionsAbove({ parent }: PageNode): PageNode[] {
  return parent ? [parent, ...sectionsAbove(parent)] : [];
}

/** The key of a reference to the pages below a section, which is named by its path. */
export function keyOfPagesBelow(section: string): string {
  return `below ${stemOf(section)}`;
}

export function keysOfSectionsAbove(site: Site, file: string): string[] {
  return [
    ...new Set(
      nodesOf(site, file)
        .flatMap(sectionsAbove)
        .map(({ location }) => keyOfPagesBelow(location)),
    ),
  ];
}

/** The content files below a section's own file, at any depth. None for any other file. */
export function filesBelowSection(site: Site, section: string): string[] {
  const { tree } = site.content;
  const folders = tree.placesOf(section).filter(({ stem }) => stem.toLowerCase() === '_index');
  const files = tree.filesBelow(folders.flatMap(({ folder }) => tree.filesAt(folder)));
  return files.filter((file) => file !== section && isPageFormat(file)).sort();
}

/** Whether a section's layout, or a shortcode in its text, goes through pages. Nearly every theme's does. */
export function listsPages(site: Site, templates: Templates, section: PageNode): boolean {
  const layouts = layoutsOf(section, templates);
  if (layouts.length === 0 && section.parent) return true;
  const file = section.content?.file;
  const texts = file === undefined ? [] : [file, site.content.sourceOf(file) ?? file];
  const shortcodes = texts
    .flatMap((text) => shortcodeCalls(site.content.textOf(text)))
    .flatMap(({ name }) => templates.named('shortcode', name));
  return templates.callsFrom([...layouts, ...shortcodes]).some((calls) => calls.listsPages);
}
