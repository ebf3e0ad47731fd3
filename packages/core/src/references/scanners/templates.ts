import { memoize } from '../../collections/maps.ts';
import { isPageFormat } from '../../hugo/content-tree.ts';
import type { Site } from '../../hugo/site.ts';
import { dataFilesFor, dataKeysOf } from '../data-files.ts';
import { stemOf, stemsOf, type FileFinder } from '../file-finder.ts';
import { hasExtension, mayBePath, resolveExactPath } from '../resolve-path.ts';
import { filesBelowSection, keyOfPagesBelow, keysOfSectionsAbove } from '../sections.ts';
import type { Literal, TemplateCalls } from '../template-calls.ts';
import type { Template, Templates } from '../templates.ts';
import type { Reference, ReferenceScanner } from '../use.ts';

/** The partials, data, files and pages that templates name. */
export function templateScanner(site: Site, templates: Templates): ReferenceScanner {
  return {
    kinds: ['partial', 'data', 'include', 'listing', 'asset'],
    keysOf: (file) => [
      ...(templates.at(file) ? ['partial'] : dataKeysOf(site, file) ? ['data'] : []),
      ...stemsOf(site, file),
      ...keysOfSectionsAbove(site, file),
    ],
    narrow: () => templates.files,
    referencesIn(user) {
      const role = templates.at(user)?.role;
      if (role === undefined) return [];
      const calls = templates.callsIn(user);
      // Which data a shortcode's key picks depends on each call's arguments.
      const data = calls.data.filter(({ isKeyed }) => !isKeyed || role !== 'shortcode');
      return [
        ...callReferences(site, templates, { ...calls, data }),
        ...calls.literals.flatMap((literal) => pathReferences(site, calls, literal)),
      ];
    },
  };
}

export function callReferences(
  site: Site,
  templates: Templates,
  { partials, views, data }: Pick<TemplateCalls, 'partials' | 'views' | 'data'>,
): Reference[] {
  const call = (role: Template['role'], { value, offset }: Literal): Reference => ({
    kind: 'partial',
    key: 'partial',
    offset,
    resolve: (files) => templates.named(role, value, files).map(({ file }) => file),
  });
  return [
    ...partials.map((name) => call('partial', name)),
    ...views.map((name) => call('layout', name)),
    ...data.map((access): Reference => ({
      kind: 'data',
      key: 'data',
      offset: access.offset,
      resolve: (files) => dataFilesFor(site, files, access),
    })),
  ];
}

function pathReferences(site: Site, calls: TemplateCalls, { value, offset }: Literal): Reference[] {
  const { readsFiles, findsPages, showsContent, listsPages } = calls;
  const isFile = hasExtension(value);
  if (!(readsFiles || findsPages) || !mayBePath(value) || !(isFile || (findsPages && value.includes('/'))))
    return [];
  const isShown = showsContent || (readsFiles && isFile);
  const kind = isFile && !isPageFormat(value) ? 'asset' : isShown ? 'include' : 'listing';
  const resolve = memoize((files: FileFinder) => resolveExactPath(site, files, value));
  const below = memoize((files: FileFinder) =>
    resolve(files).flatMap((file) => filesBelowSection(site, file)),
  );
  return [
    { kind, key: stemOf(value), offset, resolve },
    ...(listsPages ? [{ kind, key: keyOfPagesBelow(value), offset, resolve: below } as const] : []),
  ];
}
