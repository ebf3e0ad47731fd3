import { memoize } from '../../collections/maps.ts';
import { isPageFormat } from '../../hugo/content-tree.ts';
import type { Site } from '../../hugo/site.ts';
import { stemOf, stemsOf } from '../file-finder.ts';
import { hasExtension, mayBePath, resolvePath } from '../resolve-path.ts';
import { shortcodeCalls } from '../shortcodes.ts';
import type { Templates } from '../templates.ts';
import type { Reference, ReferenceScanner } from '../use.ts';

export function shortcodeScanner(site: Site, templates: Templates): ReferenceScanner {
  return {
    findsText: true,
    keysOf: (file) => [...stemsOf(site, file), `shortcode ${templates.at(file)?.name}`],
    referencesIn: memoize((user: string): Reference[] =>
      shortcodeCalls(isPageFormat(user) ? site.content.textOf(user) : '').flatMap(({ name, start, args }) => [
        {
          kind: 'shortcode',
          key: `shortcode ${name.toLowerCase()}`,
          offset: start,
          resolve: (files) => templates.named('shortcode', name, files).map(({ file }) => file),
        },
        ...args
          .filter(
            ({ value }) =>
              mayBePath(value) &&
              (/include|readfile/.test(name) || (hasExtension(value) && !name.endsWith('ref'))),
          )
          .map(({ value, offset }): Reference => ({
            kind: 'include',
            key: stemOf(value),
            offset,
            resolve: (files) => resolvePath(site, files, { written: value, user }),
          })),
      ]),
    ),
  };
}
