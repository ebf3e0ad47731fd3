import { memoize } from '../../collections/maps.ts';
import { isPageFormat } from '../../hugo/content-tree.ts';
import type { Site } from '../../hugo/site.ts';
import type { FileFinder } from '../file-finder.ts';
import { fencesIn, type Fence } from '../markdown/code.ts';
import type { Templates } from '../templates.ts';
import type { ReferenceScanner, ScannerFactory } from '../use.ts';

/** What in Markdown makes Hugo call each render hook, outside code. */
const MARKUP: Record<string, RegExp> = {
  link: /(?<!!)\[(?:[^[\]\n]|\[[^[\]\n]*\])*\]\(|^ *\[[^^\]\n]+\]:|(?<![("'=])https?:\/\//gm,
  image: /!\[[^\]]{0,1000}\][([]/g,
  heading: /^[ \t>]*#{1,6}[ \t]|^={3,}\s*$/gm,
  table: /^[ \t>]*(?:\|[ \t]*:?-+:?[ \t]*\||:?-+:?[ \t]*\|[ \t]*:?-)/gm,
  passthrough: /\$\$|\\[([]/g,
  // A whole quotation, of which the first line tells whether it is an alert.
  blockquote: /^[ \t]*>[ \t]*(\[!)?.*(?:\r?\n[ \t]*>.*)*/gm,
};

/** For each family of render hooks, a scanner of the Markdown that calls it. A shortcode can write Markdown too. */
export const HOOK_SCANNERS: ScannerFactory[] = [...Object.keys(MARKUP), 'codeblock'].map(
  (family) => (site, templates) => hookScanner(site, templates, `render-${family}`, MARKUP[family]),
);

function hookScanner(
  site: Site,
  templates: Templates,
  hook: string,
  markup: RegExp | undefined,
): ReferenceScanner {
  const named = (name: string, files: FileFinder): string[] =>
    templates
      .named('hook', name, files)
      .flatMap(({ file, suffixes }) => (suffixes.at(-1) === 'html' ? file : []));
  /** `render-codeblock-mermaid` takes the place of `render-codeblock` for its language. */
  const resolverOf = memoize((variant: string) =>
    memoize((files: FileFinder) => {
      const special = named(`${hook}-${variant}`, files);
      return special.length > 0 ? special : named(hook, files);
    }),
  );

  return {
    kinds: ['hook'],
    keysOf: (file) => (templates.at(file)?.name.startsWith(hook) ? [hook] : []),
    referencesIn(user) {
      if (!isPageFormat(user) || (templates.at(user)?.role ?? 'shortcode') !== 'shortcode') return [];
      const bodyStart = site.content.frontMatterOf(user).text.length;
      return [...variantsIn(site.content.textOf(user).slice(bodyStart), markup)].map(([variant, offset]) => ({
        kind: 'hook',
        key: hook,
        offset: bodyStart + offset,
        resolve: resolverOf(variant),
      }));
    },
  };
}

/** Where each variant of some markup first stands. Without a pattern, the markup is code blocks. */
function variantsIn(body: string, markup: RegExp | undefined): Map<string, number> {
  if (!markup)
    return new Map(
      fencesIn(body)
        .map(({ language, start }) => [language, start] as const)
        .reverse(),
    );
  const found = new Map<string, number>();
  let fences: Fence[] | undefined;
  for (const { index, 1: isAlert } of body.matchAll(markup)) {
    const variant = isAlert ? 'alert' : 'regular';
    fences ??= fencesIn(body);
    if (found.has(variant) || fences.some(({ start, end }) => start <= index && index < end)) continue;
    found.set(variant, index);
    if (markup !== MARKUP.blockquote) break;
  }
  return found;
}
