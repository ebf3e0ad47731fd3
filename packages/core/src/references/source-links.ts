import { findFrontMatter } from '../hugo/front-matter.ts';
import { lineFinder } from '../input/lines.ts';
import { blanked, withoutComments, withoutFences } from './markdown/code.ts';
import { linksIn, linksInHtml } from './markdown/links.ts';
import { refTarget, replaceShortcodes, shortcodeCalls, type ShortcodeCall } from './shortcodes.ts';

export interface SourceLink {
  /** As written, but with Markdown's escapes undone. It can hold a shortcode. */
  target: string;
  /**
   * `link`: Markdown, HTML or a bare URL. `ref`: the page that a `ref` or `relref` names. `value`: a shortcode's
   * argument or a setting that looks like an address, though only a template can say what becomes of it.
   */
  form: 'link' | 'ref' | 'value';
  /** An image, a video, a frame or the like. */
  isEmbedded: boolean;
  offset: number;
  line: number;
}

type Found = Omit<SourceLink, 'line'>;

const BARE_URL = /(?<![\w"'=/[])https?:\/\/[^\s<>"`\]]*[^\s<>"`\].,:;!?*_~')]/g;
/** Under such a name, even one word is an address. */
const NAMES_ADDRESS = /(?:link|href|url|src)$/i;
const LOOKS_LIKE_ADDRESS = /^(?:[./#]|https?:)|^\S+\/\S*$|[^/.]\.[a-z][a-z\d]{1,9}(?:[#?]|$)/i;
/**
 * In a Markdown link or `url()`, in quotes, and as a plain value of YAML or an attribute. Of
 * `href="{{ "a/" | relURL }}"`, the inner quotes count.
 */
const VALUE =
  /(?:\]|\burl)\(([^\s()"']+)|"(?![^"\n<>]{0,200}\{\{[^"}\n]{0,200}")([^"\n<>]+)"|'([^'\n<>]+)'|(?:[:,-][ \t]|[=[])[ \t]*([^\s"'<>,[\]{}()]+)(?=[ \t]*(?:[,\]}>#]|\r?$)|\s+\w+=)/dgm;

/** Every link of a content file, in the order of the text. Code and comments hold none. */
export function linksInSource(text: string, file: string = ''): SourceLink[] {
  const bodyStart = findFrontMatter(text)?.bodyStart ?? 0;
  const body = withoutComments(blanked(text.slice(0, bodyStart)) + text.slice(bodyStart));
  const calls = shortcodeCalls(body);
  const refs = new Map(calls.filter(refTarget).map((call) => [call.start, call]));
  const markdown = replaceShortcodes(body, (call) => standIn(body, call));
  const isHtml = /\.html?$/i.test(file);

  const links = (isHtml ? linksInHtml(markdown) : linksIn(markdown, 'hugo')).map(
    ({ target, isImage, offset }): Found => {
      const end = offset + target.length;
      const written = markdown.startsWith(target, offset) ? text.slice(offset, end) : target;
      const ref = refs.get(offset);
      refs.delete(offset);
      return ref
        ? refLink(ref, text.slice(ref.end, end))
        : { target: written, form: 'link', isEmbedded: isImage, offset };
    },
  );
  return withLines(text, [
    ...valuesIn(text.slice(0, bodyStart)),
    ...links,
    ...(isHtml ? [] : bareUrls(markdown, new Set(links.map(({ offset }) => offset)))),
    ...[...refs.values()].map((ref) => refLink(ref, '')),
    ...calls.flatMap((call) => (refTarget(call) ? [] : argumentLinks(call))),
  ]);
}

/** What looks like an address in a file that is not Markdown: a template, a data file, a configuration. */
export function linksInValues(text: string): SourceLink[] {
  return withLines(text, valuesIn(text));
}

/** As long as the tag. Hugo too reads the Markdown with a word in its place, but a tag alone on a line is a block. */
function standIn(text: string, { start, end }: ShortcodeCall): string {
  const endsLine = /^[ \t]*(?:[\r\n]|$)/.test(text.slice(end, end + 80));
  const startsLine = /(?:^|\n)[ \t>]*$/.test(text.slice(Math.max(0, start - 80), start));
  return startsLine && endsLine ? blanked(text.slice(start, end)) : 'x'.repeat(end - start);
}

function refLink(call: ShortcodeCall, following: string): Found {
  const { value = '', offset = call.start } = refTarget(call) ?? {};
  return { target: value + following, form: 'ref', isEmbedded: false, offset };
}

function argumentLinks({ args }: ShortcodeCall): Found[] {
  return args.flatMap(({ name = '', value, offset }) =>
    NAMES_ADDRESS.test(name) && /^[\w-]+$/.test(value)
      ? { target: value, form: 'value' as const, isEmbedded: false, offset }
      : valueLinks(value, offset),
  );
}

function valuesIn(text: string, start: number = 0): Found[] {
  return [...text.matchAll(VALUE)].flatMap((match) => {
    const group = match.findLastIndex((value) => value !== undefined);
    return valueLinks(match[group] ?? '', start + (match.indices?.[group]?.[0] ?? match.index));
  });
}

/** A value is an address, or else a sentence or some markup that may have addresses in it. */
function valueLinks(value: string, offset: number): Found[] {
  if (/\]\(|\w=/.test(value.replace(/\?\S*/, ''))) return valuesIn(value, offset);
  return LOOKS_LIKE_ADDRESS.test(value) ? [{ target: value, form: 'value', isEmbedded: false, offset }] : [];
}

function bareUrls(markdown: string, taken: ReadonlySet<number>): Found[] {
  if (!markdown.includes('://')) return [];
  const prose = withoutFences(markdown).replace(
    /`[^`\n]+`|^ *\[[^\]\n]+\]:.*|\]\([^\s)]*|<http[^\s>]*/gm,
    blanked,
  );
  return [...prose.matchAll(BARE_URL)]
    .filter(({ index }) => !taken.has(index))
    .map(({ index, 0: target }) => ({ target, form: 'link', isEmbedded: false, offset: index }));
}

function withLines(text: string, links: Found[]): SourceLink[] {
  const lineOf = lineFinder(text);
  return links.sort((a, b) => a.offset - b.offset).map((link) => ({ ...link, line: lineOf(link.offset) }));
}
