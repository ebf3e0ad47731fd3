import { memoize } from '../collections/maps.ts';
import { isPageFormat } from '../hugo/content-tree.ts';
import type { PageNode } from '../hugo/page-node.ts';
import type { Site } from '../hugo/site.ts';
import { stemOf, type FileFinder } from './file-finder.ts';
import { layoutsOf } from './layouts.ts';
import { shortcodeCalls } from './shortcodes.ts';
import type { Descent } from './listed-pages.ts';
import type { TemplateCalls } from './template-calls.ts';
import type { Template, Templates } from './templates.ts';
import type { Reference, UseKind } from './use.ts';

export function nodesOf(site: Site, file: string): PageNode[] {
  return site.content.outcomesOf(file).flatMap(({ node }) => node ?? []);
}

/** Nearest first. */
export function sectionsAbove({ parent }: PageNode): PageNode[] {
  return parent ? [parent, ...sectionsAbove(parent)] : [];
}

/** The references of a template that goes through the pages below the sections which `named` leads to. */
export function referencesBelow(
  site: Site,
  named: Reference,
  readers: readonly TemplateCalls[],
): Reference[] {
  const below = (kind: UseKind, descent: Descent): Reference => ({
    kind,
    key: `below ${named.key}`,
    offset: named.offset,
    resolve: memoize((files: FileFinder) =>
      named.resolve(files).flatMap((file) => filesBelowSection(site, file, descent)),
    ),
  });
  return readers.flatMap(({ listsPages, showsListed }) => [
    ...(showsListed ? [below('include', showsListed)] : []),
    ...(listsPages ? [below('listing', 'all')] : []),
  ]);
}

/** The reference of a template that shows the text of every page in a top-level section, which needs no file. */
export function referenceToSection(site: Site, name: string): Reference {
  const { tree } = site.content;
  const resolve = (): string[] =>
    tree
      .filesBelow(tree.filesAt(name))
      .filter((file) => nodesOf(site, file).some(({ identity }) => identity.kind === 'page'));
  return { kind: 'include', key: `below ${stemOf(name)}`, resolve };
}

export function keysOfSectionsAbove(site: Site, file: string): string[] {
  return [
    ...new Set(
      nodesOf(site, file)
        .flatMap(sectionsAbove)
        .map(({ location }) => `below ${stemOf(location)}`),
    ),
  ];
}

/** The content files below a section's own file. None for any other file. */
export function filesBelowSection(site: Site, section: string, descent: Descent = 'all'): string[] {
  const { tree } = site.content;
  const folders = tree.placesOf(section).filter(({ stem }) => stem.toLowerCase() === '_index');
  const isChild = ({ parent, identity }: PageNode): boolean =>
    parent?.content?.file === section && (descent === 'children' || identity.kind !== 'page');
  return tree
    .filesBelow(folders.flatMap(({ folder }) => tree.filesAt(folder)))
    .filter((file) => file !== section && isPageFormat(file))
    .filter((file) => descent === 'all' || nodesOf(site, file).some(isChild))
    .sort();
}

/** Whether a section's layout, or a shortcode in its text, goes through pages. Nearly every theme's does. */
export function listsPages(site: Site, templates: Templates, section: PageNode): boolean {
  const layouts = layoutsOf(section, templates);
  if (layouts.length === 0 && section.parent) return true;
  return templates
    .callsFrom([...layouts, ...shortcodesOn(site, templates, section)])
    .some((calls) => calls.listsPages);
}

/** The pages below a section whose whole text it shows, as a changelog or a one-page manual does. */
export function textsShownBelow(site: Site, templates: Templates, section: PageNode): Descent[] {
  const layouts = layoutsOf(section, templates).filter(({ name }) => name !== 'baseof');
  // One that looks a page up goes through that page's children, and not this section's.
  const isOfOwnPages = ({ findsPages }: TemplateCalls): boolean => !findsPages;
  return [
    ...layouts.map(({ file }) => templates.callsIn(file)),
    ...templates.callsFrom([...layouts, ...shortcodesOn(site, templates, section)]).filter(isOfOwnPages),
  ].flatMap(({ showsListed }) => showsListed ?? []);
}

function shortcodesOn(site: Site, templates: Templates, { content }: PageNode): Template[] {
  const texts = content ? [content.file, site.content.sourceOf(content.file) ?? content.file] : [];
  return [...new Set(texts)]
    .flatMap((text) => shortcodeCalls(site.content.textOf(text)))
    .flatMap(({ name }) => templates.named('shortcode', name));
}
