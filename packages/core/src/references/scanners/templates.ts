import { memoize } from '../../collections/maps.ts';
import { isPageFormat } from '../../hugo/content-tree.ts';
import type { Site } from '../../hugo/site.ts';
import { dataFilesFor, dataKeysOf } from '../data-files.ts';
import { stemOf, stemsOf, type FileFinder } from '../file-finder.ts';
import { hasExtension, mayBePath, resolveExactPath, resolvePath } from '../resolve-path.ts';
import { keysOfSectionsAbove, referencesBelow, referenceToSection } from '../sections.ts';
import type { Literal, TemplateCalls } from '../template-calls.ts';
import type { Template, Templates } from '../templates.ts';
import type { Reference, ReferenceScanner } from '../use.ts';
import { namesText, pathReaderOf } from './includes.ts';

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
      const template = templates.at(user);
      if (!template) return [];
      const calls = templates.callsIn(user);
      // Which data a shortcode's key picks depends on each call's arguments.
      const data = calls.data.filter(({ isKeyed }) => !isKeyed || template.role !== 'shortcode');
      return [
        ...callReferences(site, templates, { ...calls, data }),
        ...calls.showsSections.map((name) => referenceToSection(site, name)),
        ...calls.pages.flatMap((literal) => pathReferences(site, calls, literal)),
        ...calls.literals.flatMap((literal) => {
          if (namesText(literal.value)) return textReferences(site, templates, template, literal);
          const isPath = hasExtension(literal.value) || (calls.findsPages && literal.value.includes('/'));
          return isPath ? pathReferences(site, calls, literal) : [];
        }),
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

/** A text that a template names, to look it up itself or to hand it to a partial that does. */
function textReferences(
  site: Site,
  templates: Templates,
  template: Template,
  { value: written, offset }: Literal,
): Reference[] {
  const reader = pathReaderOf(templates.callsFrom([template]));
  if (!reader) return [];
  const query = { written, user: template.file, patterns: reader.patterns };
  const resolve = memoize((files: FileFinder) => resolvePath(site, files, query));
  return [{ kind: reader.kind, key: stemOf(written), offset, resolve }];
}

function pathReferences(site: Site, calls: TemplateCalls, { value, offset }: Literal): Reference[] {
  const { readsFiles, findsPages, showsContent } = calls;
  if (!(readsFiles || findsPages) || !mayBePath(value)) return [];
  const isFile = hasExtension(value);
  const isShown = showsContent || (readsFiles && isFile);
  const named: Reference = {
    kind: isFile && !isPageFormat(value) ? 'asset' : isShown ? 'include' : 'listing',
    key: stemOf(value),
    offset,
    resolve: memoize((files: FileFinder) => resolveExactPath(site, files, value)),
  };
  return [named, ...referencesBelow(site, named, [calls])];
}
