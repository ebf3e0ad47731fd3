import type { Site } from '../../hugo/site.ts';
import { layoutsOf } from '../layouts.ts';
import type { Templates } from '../templates.ts';
import type { ReferenceScanner } from '../use.ts';

/** The layouts that Hugo picks for each page. */
export function layoutScanner(site: Site, templates: Templates): ReferenceScanner {
  return {
    keysOf: (file) => (templates.at(file)?.role === 'layout' ? ['layout'] : []),
    referencesIn: (user) =>
      site.content
        .outcomesOf(user)
        .filter((outcome) => 'page' in outcome)
        .map(({ node }) => ({
          kind: 'layout',
          key: 'layout',
          isOwnPageOnly: true,
          resolve: (files) => layoutsOf(node, templates, files).map(({ file }) => file),
        })),
  };
}
