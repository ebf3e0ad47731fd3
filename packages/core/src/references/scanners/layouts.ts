import { lazy } from '../../collections/maps.ts';
import type { PageNode } from '../../hugo/page-node.ts';
import type { Site } from '../../hugo/site.ts';
import { isSiteWide, layoutsOf } from '../layouts.ts';
import { filesBelowSection, listsPages, nodesOf, sectionsAbove, textsShownBelow } from '../sections.ts';
import type { Templates } from '../templates.ts';
import type { Reference, ReferenceScanner, UseKind } from '../use.ts';

/** The layouts that Hugo picks for each page. */
export function layoutScanner(site: Site, templates: Templates): ReferenceScanner {
  return {
    kinds: ['layout'],
    keysOf: (file) => (templates.at(file)?.role === 'layout' ? ['layout'] : []),
    referencesIn: (user) =>
      (site.pageOf(user) ? nodesOf(site, user) : []).flatMap((node) =>
        [false, true].map((siteWide): Reference => ({
          kind: 'layout',
          key: 'layout',
          isOwnPageOnly: true,
          isSiteWide: siteWide,
          resolve: (files) =>
            layoutsOf(node, templates, files)
              .filter((layout) => isSiteWide(layout) === siteWide)
              .map(({ file }) => file),
        })),
      ),
  };
}

/** The pages that a section lists: those directly below it. */
export function sectionListScanner(site: Site, templates: Templates): ReferenceScanner {
  return sectionScanner(site, 'listing', (file, node) =>
    listsPages(site, templates, node)
      ? filesBelowSection(site, file, 'children').filter((child) => site.pageOf(child))
      : [],
  );
}

/** The pages whose whole text a section shows. Few sites have a template that does so. */
export function sectionTextScanner(site: Site, templates: Templates): ReferenceScanner {
  const scanner = sectionScanner(site, 'include', (file, node) =>
    textsShownBelow(site, templates, node).flatMap((descent) => filesBelowSection(site, file, descent)),
  );
  const isUsed = lazy(() => templates.files.some((file) => templates.callsIn(file).showsListed));
  return {
    ...scanner,
    keysOf: (file) => (isUsed() ? scanner.keysOf(file) : []),
    referencesIn: (user) => (isUsed() ? scanner.referencesIn(user) : []),
  };
}

function sectionScanner(
  site: Site,
  kind: UseKind,
  filesUsedBy: (file: string, node: PageNode) => string[],
): ReferenceScanner {
  return {
    kinds: [kind],
    keysOf: () => ['section'],
    narrow: (file) => [
      ...new Set(
        nodesOf(site, file)
          .flatMap(sectionsAbove)
          .flatMap(({ content }) => content?.file ?? []),
      ),
    ],
    referencesIn: (user) =>
      nodesOf(site, user)
        .filter(({ identity }) => identity.kind !== 'page')
        .map((node) => ({
          kind,
          key: 'section',
          isOwnPageOnly: true,
          resolve: () => filesUsedBy(user, node),
        })),
  };
}
