import { memoize } from '../../collections/maps.ts';
import { isPageFormat } from '../../hugo/content-tree.ts';
import type { Site } from '../../hugo/site.ts';
import { stemOf, stemsOf, type FileFinder } from '../file-finder.ts';
import { hasExtension, isMedia, mayBePath, resolvePath } from '../resolve-path.ts';
import { keysOfSectionsAbove, referencesBelow } from '../sections.ts';
import { shortcodeCalls, type ShortcodeArgument, type ShortcodeCall } from '../shortcodes.ts';
import type { TemplateCalls } from '../template-calls.ts';
import type { Templates } from '../templates.ts';
import type { Reference, ReferenceScanner } from '../use.ts';

/** What a shortcode does with a path. */
interface PathReader {
  kind: 'include' | 'listing';
  /** Undefined when its template is not in the checkout. */
  patterns?: string[];
  /** The templates that look the path up. */
  reading: TemplateCalls[];
  /** Nothing says that it takes a path, so a bare word does not count, nor, without its template, a published page. */
  isGuess?: boolean;
}

const INCLUDING_NAME = /includ|read-?_?file|import|snippet|re-?use|embed|insert|excerpt|shared|fragment/i;
const PATH_PARAMETER =
  /file|path|page|src|source|name|include|snippet|section|term|content|from|^(?:id|ref|url)$/i;
/** Hugo's own, none of which shows a file's text. */
const BUILT_IN = /^(?:(?:rel)?ref|figure|highlight|param|details|qr|gist|youtube|vimeo|instagram|x)$/;

/** The files that shortcodes are given to show. */
export function includeScanner(site: Site, templates: Templates): ReferenceScanner {
  const readerOf = memoize((name: string): PathReader | undefined => {
    const own = templates.named('shortcode', name);
    if (own.length > 0) return pathReaderOf(templates.callsFrom(own));
    return BUILT_IN.test(name)
      ? undefined
      : { kind: 'include', reading: [], isGuess: !INCLUDING_NAME.test(name) };
  });

  function referencesOf(user: string, reader: PathReader, { value, offset }: ShortcodeArgument): Reference[] {
    const { kind, patterns, reading, isGuess } = reader;
    const written = value.replace(/#.*/, '');
    const resolve = memoize((files: FileFinder) =>
      resolvePath(site, files, { written, user, patterns }).filter(
        (file) => !isGuess || reading.length > 0 || !site.pageOf(file),
      ),
    );
    const named: Reference = { kind, key: stemOf(written), offset, resolve };
    return [named, ...referencesBelow(site, named, reading)];
  }

  return {
    kinds: ['include', 'listing'],
    keysOf: (file) => [...stemsOf(site, file), ...keysOfSectionsAbove(site, file)],
    referencesIn: (user) =>
      callsIn(site, user).flatMap(({ name, args }) => {
        const reader = args.length > 0 ? readerOf(name) : undefined;
        return reader ? pathsAmong(args, reader).flatMap((path) => referencesOf(user, reader, path)) : [];
      }),
  };
}

/** A shortcode's template can call others too, by way of `RenderString`. */
export function callsIn(site: Site, file: string): ShortcodeCall[] {
  return isPageFormat(file) ? shortcodeCalls(site.content.textOf(file)) : [];
}

/** `all` is a template and then the partials that it calls. Undefined when none of them looks anything up. */
export function pathReaderOf(all: readonly TemplateCalls[]): PathReader | undefined {
  const reading = all.filter(({ readsFiles, findsPages }) => readsFiles || findsPages);
  const [own] = all;
  if (!own || reading.length === 0) return undefined;
  const literals = [...new Set([own, ...reading])].flatMap((calls) => [...calls.pages, ...calls.literals]);
  return {
    kind: all.some(({ readsFiles, showsContent }) => readsFiles || showsContent) ? 'include' : 'listing',
    patterns: [...new Set(literals.flatMap(({ value }) => patternOf(value) ?? []))],
    reading,
    // A shortcode that hands a text of its own to a partial takes other things as arguments.
    isGuess:
      all.some((calls) => calls.literals.some(({ value }) => namesText(value))) && !reading.includes(own),
  };
}

/** Whether a template's string is the name of one text, such as `intro.md`. */
export function namesText(literal: string): boolean {
  return /\w\.(?:md|markdown)$/.test(literal) && mayBePath(literal) && !/(?:^|\/)_?index\./.test(literal);
}

/** A string of a template as a pattern for its argument: a format such as `bits/%s.md`, a folder, or an extension. */
function patternOf(literal: string): string | undefined {
  if (/^\.\w+$/.test(literal)) return `%s${literal}`;
  const parts = literal.replaceAll('*', '').split(/%[sv]/);
  const [before = '', after = ''] = parts.length === 1 ? [`${literal}/`] : parts.slice(-2);
  return /^[\w./-]*\w[\w./-]*$/.test(before + after) ? `${before}%s${after}` : undefined;
}

/** A bare word counts only where the call has no clearer path, since `lang="yaml"` names no page. */
function pathsAmong(args: readonly ShortcodeArgument[], { isGuess }: PathReader): ShortcodeArgument[] {
  const possible = args.filter(({ value }) => mayBePath(value.replace(/#.*/, '')) && !isMedia(value));
  const clear = possible.filter(({ value }) => hasExtension(value) || value.includes('/'));
  if (clear.length > 0 || isGuess) return clear;
  return possible.filter((argument) =>
    argument.name === undefined
      ? argument === args[0]
      : args.length === 1 || PATH_PARAMETER.test(argument.name),
  );
}
