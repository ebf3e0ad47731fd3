import type { Token } from 'markdown-it';
import { lineFinder, lineStarts } from '../../input/lines.ts';
import { tagsIn } from './html.ts';
import { parseMarkdown, positionInBlock, type Dialect, type ParsedMarkdown } from './parse.ts';

export interface MarkdownLink {
  /** As written, but with Markdown's escapes and HTML's entities undone. */
  target: string;
  /** Also true of video, frames and all else that a page embeds. */
  isImage: boolean;
  /** Where the target is written. For a reference link, that is in its definition. */
  offset: number;
  /** The line of `offset`, counted from 1. */
  line: number;
}

type Found = Omit<MarkdownLink, 'line'>;

/** Inline, reference and HTML links and images, in the order of the text. Code and comments hold none. */
export function linksIn(markdown: string, dialect?: Dialect): MarkdownLink[] {
  const { blocks, references } = parseMarkdown(markdown, dialect);
  const starts = lineStarts(markdown);
  const referred = referencesUsed(blocks);
  const links: Found[][] = [];
  let cursor = 0;
  for (const block of blocks) {
    // A table's cells have no lines of their own, so each is looked for after the one before.
    if (block.map) cursor = starts[block.map[0]] ?? cursor;
    if (block.type === 'reference_definition') {
      links.push(definedLink(markdown, cursor, block, references, referred));
    } else if (block.type === 'inline' || block.type === 'html_block') {
      const inText = placeBlock(markdown, cursor, block.content);
      const found = block.children?.length ? inlineLinks(block.children) : htmlLinks(block.content, 0);
      links.push(found.map((link) => ({ ...link, offset: inText(targetOffset(block.content, link)) })));
      cursor = inText(block.content.length);
    }
  }
  const lineOf = lineFinder(markdown);
  return links.flat().map((link) => ({ ...link, line: lineOf(link.offset) }));
}

/** The same for a file that is only HTML. */
export function linksInHtml(html: string): Found[] {
  return htmlLinks(html, 0).map((link) => ({ ...link, offset: targetOffset(html, link) }));
}

function inlineLinks(tokens: readonly Token[]): Found[] {
  let opening: Token | undefined;
  return tokens.flatMap((token) => {
    const offset = positionInBlock(token);
    if (token.type === 'html_inline') return htmlLinks(token.content, offset);
    if (token.type === 'link_open') opening = token;
    const link = token.type === 'image' ? token : token.type === 'link_close' ? opening : undefined;
    if (link === undefined || labelOf(link) !== undefined) return [];
    const isImage = link.type === 'image';
    return [{ target: String(link.attrGet(isImage ? 'src' : 'href')), isImage, offset }];
  });
}

function htmlLinks(html: string, start: number): Found[] {
  if (!/href|src|poster|data/i.test(html)) return [];
  return tagsIn(html).flatMap(({ name, attributes: { href, src, poster, data, srcset }, offset }) => {
    const isLink = name === 'a' || name === 'area';
    const sizes = srcset?.split(/,\s+/).map((candidate) => candidate.trim().split(/\s/, 1)[0]) ?? [];
    return [href, src, poster, name === 'object' ? data : undefined, ...sizes]
      .filter((target) => target !== undefined)
      .map((target) => ({ target: target.trim(), isImage: !isLink, offset: start + offset }));
  });
}

/** The labels that links and images refer to, each with whether an image does. */
function referencesUsed(blocks: readonly Token[]): Map<string, boolean> {
  const used = new Map<string, boolean>();
  for (const token of blocks.flatMap((block) => block.children ?? [])) {
    const label = labelOf(token);
    if (label !== undefined) used.set(label, token.type === 'image');
  }
  return used;
}

function definedLink(
  markdown: string,
  offset: number,
  definition: Token,
  references: ParsedMarkdown['references'],
  referred: Map<string, boolean>,
): Found[] {
  const label = labelOf(definition) ?? '';
  const [target, isImage] = [references[label]?.href, referred.get(label)];
  // The first definition of a label wins.
  referred.delete(label);
  // To Hugo, `[^1]: text` is a footnote.
  if (target === undefined || isImage === undefined || label.startsWith('^')) return [];
  return [{ target, isImage, offset: targetOffset(markdown, { target, offset }) }];
}

function labelOf(token: Token): string | undefined {
  const label = token.meta?.label;
  return typeof label === 'string' ? label : undefined;
}

/** How far after the start of its tag, image or definition a target is looked for. */
const REACH = 1000;

/** Where the target stands after `offset`. One that is written with escapes keeps `offset`. */
function targetOffset(text: string, { target, offset }: Pick<Found, 'target' | 'offset'>): number {
  return offset + Math.max(text.slice(offset, offset + REACH + target.length).indexOf(target), 0);
}

/** Turns offsets in a block's content, which has lost its indentation and list or quote marks, into the text's. */
function placeBlock(markdown: string, from: number, content: string): (offset: number) => number {
  let [inText, inContent] = [from, 0];
  const shifts = content.split('\n').map((line) => {
    // The parser also takes the backslash from a `\|` in a table, and replaces a null.
    const opening = /[^\s|\uFFFD][^|\uFFFD]*/.exec(line);
    const found = opening ? markdown.indexOf(opening[0], inText) : -1;
    const shift = opening && found !== -1 ? found - opening.index - inContent : inText - inContent;
    inContent += line.length + 1;
    if (found !== -1) inText = inContent - 1 + shift;
    return shift;
  });
  const lineOf = lineFinder(content);
  return (offset) => offset + (shifts[lineOf(offset) - 1] ?? from);
}
