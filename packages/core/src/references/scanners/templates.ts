import type { Site } from '../../hugo/site.ts';
import type { Templates } from '../templates.ts';
import type { ReferenceScanner } from '../use.ts';

export function templateScanner(_site: Site, templates: Templates): ReferenceScanner {
  return {
    keysOf: (file) => (templates.at(file) ? ['template'] : []),
    referencesIn: (user) =>
      (templates.at(user) ? templates.callsIn(user).partials : []).map(({ value, offset }) => ({
        kind: 'partial',
        key: 'template',
        offset,
        resolve: (files) => templates.named('partial', value, files).map(({ file }) => file),
      })),
  };
}
