import { memoize } from '../../collections/maps.ts';
import type { Site } from '../../hugo/site.ts';
import { layoutsOf } from '../layouts.ts';
import { filesBelowSection, listsPages, nodesOf } from '../sections.ts';
import type { Templates } from '../templates.ts';
import type { ReferenceScanner } from '../use.ts';

/** The layouts that Hugo picks for each page. */
export function layoutScanner(site: Site, templates: Templates): ReferenceScanner {
  return {
    keysOf: (file) => (templates.at(file)?.role === 'layout' ? ['layout'] : []),
    referencesIn: (user) =>
      (site.pageOf(user) ? nodesOf(site, user) : []).map((node) => ({
        kind: 'layout',
        key: 'layout',
        isOwnPageOnly: true,
        resolve: memoize((files) => layoutsOf(node, templates, files).map(({ file }) => file)),
      })),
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
    keysOf: () => ['section'],
    narrow: (file) => [...new Set(parentsOf(file))],
    referencesIn: (user) =>
      nodesOf(site, user).some(({ identity }) => identity.kind !== 'page')
        ? [{ kind: 'listing', key: 'section', isOwnPageOnly: true, resolve: () => listedBy(user) }]
        : [],
  };
}
