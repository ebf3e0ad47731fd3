import type { Site } from '../../hugo/site.ts';
import { dataFilesFor, dataKeysOf } from '../data-files.ts';
import type { ShortcodeCall } from '../shortcodes.ts';
import { templateCalls } from '../template-calls.ts';
import type { Templates } from '../templates.ts';
import type { Reference, ReferenceScanner } from '../use.ts';
import { callsIn } from './includes.ts';
import { callReferences } from './templates.ts';

/** The template of each shortcode that a text calls, and the data files that the call's arguments pick. */
export function shortcodeScanner(site: Site, templates: Templates): ReferenceScanner {
  const referencesOf = ({ name, start, args }: ShortcodeCall): Reference[] => [
    {
      kind: 'shortcode',
      key: `shortcode ${name.toLowerCase()}`,
      offset: start,
      resolve: (files) => templates.named('shortcode', name, files).map(({ file }) => file),
    },
    ...templates
      .named('shortcode', name)
      .flatMap(({ file }) => templates.callsIn(file).data.filter(({ isKeyed }) => isKeyed))
      .map((access): Reference => ({
        kind: 'data',
        key: 'data',
        offset: start,
        resolve: (files) =>
          dataFilesFor(
            site,
            files,
            access,
            args.map(({ value }) => value),
          ),
      })),
  ];

  /** An inline shortcode has its template between its tags. */
  const inlineReferences = (
    user: string,
    { end }: ShortcodeCall,
    closing: ShortcodeCall | undefined,
  ): Reference[] => {
    const { partials, data } = templateCalls(site.content.textOf(user).slice(end, closing?.start ?? end));
    return callReferences(site, templates, { partials, views: [], data }).map((reference) => ({
      ...reference,
      offset: end,
    }));
  };

  return {
    kinds: ['shortcode', 'partial', 'data'],
    keysOf(file) {
      const template = templates.at(file);
      if (template?.role === 'partial') return ['partial'];
      if (template?.role === 'shortcode') return [`shortcode ${template.name}`];
      return dataKeysOf(site, file) ? ['data'] : [];
    },
    referencesIn: (user) =>
      callsIn(site, user).flatMap((call, index, calls) => {
        if (call.form === 'closing') return [];
        const isInline = call.name.endsWith('.inline') && call.form === 'opening';
        return isInline ? inlineReferences(user, call, calls[index + 1]) : referencesOf(call);
      }),
  };
}
