import { memoize } from '../../collections/maps.ts';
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

/** The pages that a section lists, which are those directly below it, and the pages whose text it shows. */
export function sectionScanner(site: Site, templates: Templates): ReferenceScanner {
  const reference = (kind: UseKind, files: () => string[]): Reference => ({
    kind,
    key: 'section',
    isOwnPageOnly: true,
    resolve: memoize(files),
  });
  const showsAnyText = memoize<boolean, void>(() =>
    templates.files.some((file) => templates.callsIn(file).showsListed),
  );
  return {
    kinds: ['listing', 'include'],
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
        .flatMap((node) => [
          reference('include', () =>
            (showsAnyText() ? textsShownBelow(site, templates, node) : []).flatMap((descent) =>
              filesBelowSection(site, user, descent),
            ),
          ),
          reference('listing', () =>
            listsPages(site, templates, node)
              ? filesBelowSection(site, user, 'children').filter((file) => site.pageOf(file))
              : [],
          ),
        ]),
  };
}
