import { isPageFormat } from '../../hugo/content-tree.ts';
import type { Site } from '../../hugo/site.ts';
import { blanked, fencesIn, withoutFences } from '../markdown/code.ts';
import type { Templates } from '../templates.ts';
import type { Reference, ReferenceScanner } from '../use.ts';

/** What in Markdown makes Hugo call each render hook. */
const MARKUP: Record<string, RegExp> = {
  link: /(?<!!)\[(?:[^[\]\n]|\[[^[\]\n]*\])*\]\(|^ *\[[^^\]\n]+\]:|(?<![("'=])https?:\/\//m,
  image: /!\[[^\]]{0,1000}\][([]/,
  heading: /^[ \t>]*#{1,6}[ \t]|^={3,}\s*$/m,
  table: /^[ \t>]*(?:\|[ \t]*:?-+:?[ \t]*\||:?-+:?[ \t]*\|[ \t]*:?-)/m,
  passthrough: /\$\$|\\[([]/,
};
/** A whole quotation, of which the first line tells whether it is an alert. */
const QUOTE = /^[ \t]*>[ \t]*(\[!)?.*(?:\r?\n[ \t]*>.*)*/gm;

/** The render hooks that a text's Markdown calls. A shortcode's template can write Markdown too. */
export function hookScanner(site: Site, templates: Templates): ReferenceScanner {
  const familyOf = (name: string): string => name.split('-')[1] ?? '';
  const reference = (offset: number, family: string, variant?: string): Reference => ({
    kind: 'hook',
    key: family,
    offset,
    resolve(files) {
      const named = (name: string): string[] =>
        templates
          .named('hook', name, files)
          .flatMap(({ file, suffixes }) => (suffixes.at(-1) === 'html' ? file : []));
      const special = variant ? named(`render-${family}-${variant}`) : [];
      return special.length > 0 ? special : named(`render-${family}`);
    },
  });

  return {
    kinds: ['hook'],
    keysOf(file) {
      const template = templates.at(file);
      return template?.role === 'hook' ? [familyOf(template.name)] : [];
    },
    referencesIn(user) {
      const isMarkdown = isPageFormat(user) && (templates.at(user)?.role ?? 'shortcode') === 'shortcode';
      if (!isMarkdown) return [];
      const head = site.content.frontMatterOf(user).text;
      const body = blanked(head) + site.content.textOf(user).slice(head.length);
      const prose = withoutFences(body);
      const variants = new Map<string, Reference>();
      const add = (offset: number, family: string, variant?: string): void => {
        if (offset !== -1 && !variants.has(`${family} ${variant}`))
          variants.set(`${family} ${variant}`, reference(offset, family, variant));
      };
      for (const [family, markup] of Object.entries(MARKUP)) add(prose.search(markup), family);
      for (const { start, language } of fencesIn(body)) add(start, 'codeblock', language);
      for (const { index, 1: isAlert } of prose.matchAll(QUOTE))
        add(index, 'blockquote', isAlert ? 'alert' : 'regular');
      return [...variants.values()];
    },
  };
}
