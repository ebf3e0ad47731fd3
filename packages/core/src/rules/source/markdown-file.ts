import { memoizeRecent, memoizeWeakly } from '../../collections/maps.ts';
import { findFrontMatter } from '../../hugo/front-matter.ts';
import type { Site } from '../../hugo/site.ts';
import { lineFinder, lineStarts } from '../../input/lines.ts';
import { graphOf } from '../../references/graph.ts';
import {
  blanked,
  fencesIn,
  withoutComments,
  withoutFences,
  type Fence,
} from '../../references/markdown/code.ts';
import { shortcodeCalls, type ShortcodeCall } from '../../references/shortcodes.ts';
import { showsText } from '../../references/use.ts';

export const QUOTE_MARKS: RegExp = /^(?:[ \t]*> ?)+/;
export const LIST_MARKER: RegExp = /^[ \t>]*(?:[-*+]|\d{1,9}[.)])[ \t]{1,4}(?=\S)/;

export interface Line {
  /** From 1. */
  number: number;
  start: number;
  /** Without its line break. */
  text: string;
}

/** A shortcode with an end tag. */
export interface ShortcodePair {
  opening: ShortcodeCall;
  closing: ShortcodeCall;
}

/** A source file as the rules read it. Each view is worked out when it is first needed, and keeps every offset. */
export class MarkdownFile {
  readonly path: string;
  readonly text: string;
  readonly #numberAt: (offset: number) => number;
  #lines: Line[] | undefined;
  #markup: string | undefined;
  #fences: Fence[] | undefined;
  #calls: ShortcodeCall[] | undefined;
  #pairs: ShortcodePair[] | undefined;

  constructor(path: string, text: string) {
    this.path = path;
    this.text = text;
    this.#numberAt = lineFinder(text);
  }

  get lines(): readonly Line[] {
    return (this.#lines ??= lineStarts(this.text).map((start, index, starts) => ({
      number: index + 1,
      start,
      text: this.text.slice(start, starts[index + 1]).replace(/[\r\n]+$/, ''),
    })));
  }

  /** With its front matter, fenced code and comments blanked out. */
  get markup(): string {
    if (this.#markup !== undefined) return this.#markup;
    const bodyStart = findFrontMatter(this.text)?.bodyStart ?? 0;
    const body = withoutComments(withoutFences(this.text.slice(bodyStart)));
    return (this.#markup = blanked(this.text.slice(0, bodyStart)) + body);
  }

  get calls(): readonly ShortcodeCall[] {
    return (this.#calls ??= shortcodeCalls(this.text));
  }

  lineAt(offset: number): Line {
    return this.lines[this.#numberAt(offset) - 1] ?? { number: 1, start: 0, text: '' };
  }

  /** The lines before one, the nearest first. */
  *above({ number }: Line): Generator<Line> {
    for (let at = number - 2, line = this.lines[at]; line; line = this.lines[--at]) yield line;
  }

  /** The lines that run up to one with no blank line between, and that line. */
  paragraphTo(line: Line): Line[] {
    const lines = [line];
    for (const above of this.above(line)) {
      if (isBlank(above)) break;
      lines.push(above);
    }
    return lines.reverse();
  }

  /** Each from the start of its first line. */
  get fences(): readonly Fence[] {
    return (this.#fences ??= fencesIn(this.text).map((fence) => ({
      ...fence,
      start: this.lineAt(fence.start).start,
    })));
  }

  fenceAt(offset: number): Fence | undefined {
    return this.fences.find(({ start, end }) => start <= offset && offset < end);
  }

  callAt(offset: number): ShortcodeCall | undefined {
    return this.calls.find(({ start, end }) => start <= offset && offset < end);
  }

  /** The shortcodes that have an offset between their tags, the innermost first. */
  pairsAround(offset: number): ShortcodePair[] {
    this.#pairs ??= pairsOf(this.calls);
    return this.#pairs.filter(({ opening, closing }) => opening.end <= offset && offset < closing.start);
  }
}

function pairsOf(calls: readonly ShortcodeCall[]): ShortcodePair[] {
  const pairs: ShortcodePair[] = [];
  const open: ShortcodeCall[] = [];
  for (const call of calls) {
    if (call.form === 'opening') open.push(call);
    const index = call.form === 'closing' ? open.findLastIndex(({ name }) => name === call.name) : -1;
    const [opening] = index === -1 ? [] : open.splice(index);
    if (opening) pairs.push({ opening, closing: call });
  }
  return pairs;
}

/** A line with only the marks of a quotation is a blank line of that quotation. */
export function isBlank({ text }: Pick<Line, 'text'>): boolean {
  return !/[^\s>]/.test(text);
}

/** Within any quotation that it is in. */
export function indentOf(text: string): number {
  return widthOf(/^[ \t]*/.exec(text.replace(QUOTE_MARKS, ''))?.[0] ?? '');
}

/** In columns. A tab reaches the next multiple of four. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += character === '\t' ? 4 - (width % 4) : 1;
  return width;
}

const KEPT_FILES = 200;
const readerOf = memoizeWeakly((site: Site) =>
  memoizeRecent(KEPT_FILES, (file) => new MarkdownFile(file, site.content.textOf(file))),
);

/** The rules of a page, and the pages around it, share what is worked out about a file. */
export function markdownFile(site: Site, path: string): MarkdownFile {
  return readerOf(site)(path);
}

/** The Markdown of the page at a URL: its own file, its source and its includes. None when it has no content file. */
export function markdownOf(site: Site, url: string): MarkdownFile[] {
  const target = site.isHugoSite ? site.targetAt(url) : undefined;
  if (target?.kind !== 'page') return [];
  return graphOf(site)
    .partsOf(target.page, showsText)
    .filter(({ file }) => /\.(?:md|markdown|mdown)$/i.test(file))
    .map(({ file }) => markdownFile(site, file));
}
