import { memoize } from '../../collections/maps.ts';
import type { Site } from '../../hugo/site.ts';
import { stemOf, stemsOf } from '../file-finder.ts';
import type { Reference, ReferenceScanner } from '../use.ts';

/** The files that front matter names. */
export function frontMatterScanner(site: Site): ReferenceScanner {
  return {
    findsText: true,
    keysOf: (file) => stemsOf(site, file),
    referencesIn: memoize((file: string): Reference[] => {
      const source = site.content.sourceOf(file);
      if (source === undefined) return [];
      return [
        {
          kind: 'source',
          key: stemOf(source),
          isOwnPageOnly: true,
          resolve: (files) => (files.has(source) ? [source] : []),
        },
      ];
    }),
  };
}
