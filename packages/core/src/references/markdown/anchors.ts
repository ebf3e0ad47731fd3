import type { Token } from 'markdown-it';
import { replaceShortcodes } from '../shortcodes.ts';
import { anchorize, idNumberer } from './heading-id.ts';
import { idsInHtml } from './html.ts';
import { parseMarkdown } from './parse.ts';

/** What a link's `#fragment` can reach on the page that Hugo makes of some Markdown. */
export interface Anchors {
  /** The ids that the text itself settles. */
  ids: Set<string>;
  /** For each id that a shortcode fills in part of, the known parts before, between and after. */
  partialIds: string[][];
  /** The shortcodes outside code, whose templates may add ids. */
  shortcodes: Set<string>;
}

/** Stands in for a shortcode, as Hugo too puts a word in its place before it reads the Markdown. */
const STAND_IN = /shortcode0x(\d+)x0/g;
const ATTRIBUTES = /\{\s*(?=[#.]|[\w-]+\s*=)((?:"[^"]*"|[^{}"])*)\}\s*$/;

export function anchorsIn(markdown: string, idType: string = 'github'): Anchors {
  const names: string[] = [];
  const text = replaceShortcodes(markdown, ({ name }) => `shortcode0x${names.push(name) - 1}x0`)
    // A shortcode's inner text is Markdown of its own, so it may open with a heading.
    .replace(/^( *shortcode0x\d+x0) *(?=#+ )/gm, '$1\n');
  const { blocks } = parseMarkdown(text);
  const spans = blocks.flatMap((block) => block.children ?? [block]);
  const anchors: Anchors = { ids: new Set(), partialIds: [], shortcodes: new Set() };

  const all = [...headingIds(blocks, idType), ...blockIds(blocks), ...htmlIds(spans), ...footnoteIds(text)];
  for (const id of all) {
    const parts = id.split(STAND_IN).filter((_part, index) => index % 2 === 0);
    if (parts.length === 1) anchors.ids.add(id);
    else anchors.partialIds.push(parts);
  }
  for (const { type, content } of spans) {
    if (type === 'fence' || type === 'code_inline') continue;
    for (const [, index] of content.matchAll(STAND_IN)) anchors.shortcodes.add(names[Number(index)] ?? '');
  }
  return anchors;
}

/** Whether `id` holds the parts in order, and whatever else between them. */
export function fitsPartialId(id: string, [first = '', ...parts]: readonly string[]): boolean {
  if (!id.startsWith(first)) return false;
  const last = parts.pop() ?? '';
  let at = first.length;
  for (const part of parts) {
    at = id.indexOf(part, at);
    if (at === -1) return false;
    at += part.length;
  }
  return [id, id.replace(/-\d+$/, '')].some((form) => form.slice(at).endsWith(last));
}

/** Hugo 0.111 makes an id of a heading's source, and 0.147 of its plain text. We cannot tell which runs. */
function headingIds(blocks: readonly Token[], idType: string): string[] {
  const headings = blocks.filter((_block, index) => blocks[index - 1]?.type === 'heading_open');
  return [plainText, (heading: Token) => heading.content].flatMap((textOf) => {
    const numbered = idNumberer();
    return headings.map((heading) => {
      const own = idAttribute(heading.content);
      if (own === undefined) {
        const text = textOf(heading);
        const title = ATTRIBUTES.test(heading.content) ? text.slice(0, text.lastIndexOf('{')) : text;
        return numbered(anchorize(title.trim(), idType) || 'heading');
      }
      numbered(own);
      return own;
    });
  });
}

function plainText({ type, content, children }: Token): string {
  if (children) return children.map(plainText).join('');
  // Hugo's typographer has made dashes of `--` and `---` by then.
  return type === 'html_inline' ? '' : type === 'text' ? content.replace(/---?/g, '') : content;
}

/** `{#id}` on the line after a paragraph, list or table, or after a code fence's language. */
function blockIds(blocks: readonly Token[]): string[] {
  return blocks.flatMap(({ type, content, info }) => {
    const lines = type === 'inline' ? content.split('\n').filter((line) => /^\s*\{/.test(line)) : [info];
    return lines.flatMap((line) => idAttribute(line) ?? []);
  });
}

function idAttribute(line: string): string | undefined {
  const attributes = ATTRIBUTES.exec(line)?.[1] ?? '';
  const pairs = attributes.matchAll(/#([^\s,]+)|([\w-]+)\s*=\s*(?:"([^"]*)"|([^\s,]+))|[\w-]+/g);
  const ids = [...pairs].map(([, short, name, quoted, bare]) => (name === 'id' ? (quoted ?? bare) : short));
  return ids.findLast((id) => id !== undefined);
}

function htmlIds(spans: readonly Token[]): string[] {
  return spans.filter(({ type }) => type.startsWith('html_')).flatMap(({ content }) => idsInHtml(content));
}

/** Hugo numbers footnotes from 1, whatever their labels. */
function footnoteIds(markdown: string): string[] {
  const notes = markdown.match(/^ {0,3}\[\^[^\]\n]+\]:/gm) ?? [];
  return notes.flatMap((_note, index) => [`fn:${index + 1}`, `fnref:${index + 1}`]);
}
