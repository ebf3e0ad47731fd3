import { count } from '../../text/plain.ts';
import {
  indentOf,
  isBlank,
  QUOTE_MARKS,
  widthOf,
  type Line,
  type MarkdownFile,
} from '../source/markdown-file.ts';
import type { Cause, PlacedFault } from './cause.ts';

const ITEM = /^[ \t>]*(?:[-*+]|\d{1,9}[.)])[ \t]{1,4}(?=\S)/;

/** What a line starts, and whether that ends a paragraph with no blank line before it. */
const STARTS: readonly [pattern: RegExp, name: string, interrupts: boolean][] = [
  [/^(?:```|~~~)/, 'code block', true],
  [/^<!--/, 'comment', true],
  [/^(?:\[?!\[|<img\b)/, 'image', false],
  [/^\{\{%/, 'shortcode', true],
  [/^\{\{</, 'shortcode', false],
  [/^>/, 'callout', true],
  [/^[-*+] /, 'list', true],
  [/^\|/, 'table', false],
  [/^<\/?(?:div|details|table|p|figure|section)\b/, 'HTML', true],
  [/^</, 'HTML', false],
];

const EFFECTS: Record<string, string> = {
  restart: 'the numbering starts again after it',
  split: 'it splits the list in two',
  left: 'it is no longer part of the item',
};

/** The first line after a list item that is indented less than the item's text, and so ends the list. */
export function unindentedLine({ source, offset, evidence }: PlacedFault): Cause | undefined {
  const shown = source.lineAt(source.fenceAt(offset)?.start ?? offset);
  const item = itemAbove(source, shown);
  if (item === undefined) return undefined;
  const isQuoted = QUOTE_MARKS.test(item.text);
  const unquoted = ({ text }: Line): string => (isQuoted ? text.replace(QUOTE_MARKS, '') : text);
  const column = widthOf(ITEM.exec(unquoted(item))?.[0] ?? '');
  const lines = source.lines.slice(
    item.number,
    evidence.symptom === 'left' ? shown.number : shown.number - 1,
  );

  let isInParagraph = true;
  for (const line of lines) {
    // Hugo takes out what is between {{< >}} tags before it reads the Markdown.
    const isHidden = source
      .pairsAround(line.start - 1)
      .some(({ opening }) => !opening.isMarkdown && opening.start > item.start);
    if (isHidden || (source.callAt(line.start)?.start ?? line.start) < line.start) continue;
    const text = unquoted(line);
    const fence = source.fenceAt(line.start);
    const [, start = 'paragraph', interrupts] =
      STARTS.find(([pattern]) => pattern.test(text.trimStart())) ?? [];
    const name = fence && fence.start < line.start ? 'line of code' : start;
    const isOutside = /\S/.test(text) && widthOf(text.slice(0, text.search(/\S/))) < column;
    if (isOutside && (interrupts || fence || !isInParagraph)) {
      if (name === 'paragraph' && evidence.needsCause) return undefined;
      const effect = EFFECTS[evidence.symptom ?? ''];
      const message = `This ${name} is not indented under the list item above, so ${effect}. Indent it by ${count(column, 'space')}, to line up with the item's text.`;
      return { message, offset: line.start };
    }
    isInParagraph = !isBlank(line) && !fence;
  }
  return undefined;
}

/** The outermost list item above a line whose text is indented further than that line. */
function itemAbove(source: MarkdownFile, line: Line): Line | undefined {
  const margin = indentOf(line.text);
  let found: { line: Line; indent: number } | undefined;
  for (const above of source.above(line)) {
    const text = source.markup.slice(above.start, above.start + above.text.length).replace(QUOTE_MARKS, '');
    if (/^#{1,6} /.test(text)) break;
    const marker = ITEM.exec(text)?.[0];
    const indent = indentOf(text);
    if (marker === undefined || indent >= (found?.indent ?? Infinity)) continue;
    if (widthOf(marker) <= margin) break;
    // Bullets that are level with a step are what splits its list, and those in a callout are not part of it.
    const isOfKind = !/^[\s>]*\d+[.)] /.test(line.text) || /\d/.test(marker);
    if (!isOfKind || QUOTE_MARKS.test(above.text) !== QUOTE_MARKS.test(line.text)) continue;
    found = { line: above, indent };
    if (indent <= margin) break;
  }
  return found?.line;
}
