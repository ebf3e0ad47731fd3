import { memoize } from '../../collections/maps.ts';
import type { Site } from '../../hugo/site.ts';
import { isSiteWide, layoutsOf } from '../layouts.ts';
import { filesBelowSection, listsPages, nodesOf } from '../sections.ts';
import type { Templates } from '../templates.ts';
import type { Reference, ReferenceScanner } from '../use.ts';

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
export function sectionScanner(site: Site, templates: Templates): ReferenceScanner {
  const parentsOf = (file: string): string[] =>
    nodesOf(site, file).flatMap(({ parent }) => parent?.content?.file ?? []);
  const listedBy = memoize((section: string) =>
    nodesOf(site, section).some((node) => listsPages(site, templates, node))
      ? filesBelowSection(site, section).filter(
          (file) => site.pageOf(file) && parentsOf(file).includes(section),
        )
      : [],
  );
  return {
    kinds: ['listing'],
    keysOf: () => ['section'],
    narrow: (file) => [...new Set(parentsOf(file))],
    referencesIn: (user) =>
      nodesOf(site, user).some(({ identity }) => identity.kind !== 'page')
        ? [{ kind: 'listing', key: 'section', isOwnPageOnly: true, resolve: () => listedBy(user) }]
        : [],
  };
}
