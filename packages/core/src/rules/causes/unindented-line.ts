import { count } from '../../text/plain.ts';
import {
  indentOf,
  isBlank,
  LIST_MARKER,
  QUOTE_MARKS,
  widthOf,
  type Line,
  type MarkdownFile,
} from '../source/markdown-file.ts';
import type { Cause, PlacedFault } from './cause.ts';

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
  parted: 'the numbering starts again after it',
  split: 'it splits the list in two',
  left: 'it is no longer part of the item',
};

/** A line that starts something outside the list item above it. */
interface Outsider {
  line: Line;
  name: string;
}

/** The first line after a list item that is indented less than the item's text, and so ends the list. */
export function unindentedLine({ source, offset, evidence }: PlacedFault): Cause | undefined {
  const { symptom = '', needsCause } = evidence;
  const shown = source.lineAt(source.fenceAt(offset)?.start ?? offset);
  const item = itemAbove(source, shown);
  if (item === undefined) return undefined;
  const column = widthOf(LIST_MARKER.exec(item.text.replace(QUOTE_MARKS, ''))?.[0] ?? '');
  const lines = source.lines.slice(item.number, symptom === 'left' ? shown.number : shown.number - 1);
  const outsiders = outsidersIn(source, item, lines, column);
  const [first] = outsiders;
  if (needsCause && isAnotherProcedure(symptom, item, shown, outsiders)) return undefined;
  if (first === undefined) return printedAtMargin(source, lines, symptom);
  const message = `This ${first.name} is not indented under the list item above, so ${EFFECTS[symptom]}. Indent it by ${count(column, 'space')}, to line up with the item's text.`;
  return { message, offset: first.line.start };
}

function isAnotherProcedure(symptom: string, last: Line, next: Line, between: readonly Outsider[]): boolean {
  const isProse = ({ name }: Outsider): boolean => name === 'paragraph';
  // These steps are known to belong together, so only a writer's own words right before the next one part them.
  if (symptom !== 'restart') return between.slice(-1).some(isProse);
  const [before = 0, after = 0] = [last, next].map(({ text }) => Number(/\d+/.exec(text)?.[0]));
  return before > after || between.some(isProse);
}

function outsidersIn(source: MarkdownFile, item: Line, lines: readonly Line[], column: number): Outsider[] {
  const isQuoted = QUOTE_MARKS.test(item.text);
  const outsiders: Outsider[] = [];
  let isInParagraph = true;
  for (const line of lines) {
    // Hugo takes out what is between {{< >}} tags before it reads the Markdown.
    const isHidden = source
      .pairsAround(line.start - 1)
      .some(({ opening }) => opening.start > item.start && (!opening.isMarkdown || outsiders.length > 0));
    if (isHidden || (source.callAt(line.start)?.start ?? line.start) < line.start) continue;
    const text = isQuoted ? line.text.replace(QUOTE_MARKS, '') : line.text;
    const fence = source.fenceAt(line.start);
    const [, start = 'paragraph', interrupts] =
      STARTS.find(([pattern]) => pattern.test(text.trimStart())) ?? [];
    const isOutside = /\S/.test(text) && widthOf(text.slice(0, text.search(/\S/))) < column;
    if (isOutside && (interrupts || fence || !isInParagraph))
      outsiders.push({ line, name: fence && fence.start < line.start ? 'line of code' : start });
    isInParagraph = !isBlank(line) && !fence;
  }
  return outsiders;
}

/** Hugo indents what a {{% %}} shortcode prints only when it has no end tag. */
function printedAtMargin(source: MarkdownFile, lines: readonly Line[], symptom: string): Cause | undefined {
  const numbers = new Set(lines.map(({ number }) => number));
  const call = source.calls.find(
    ({ isMarkdown, form, start }) =>
      isMarkdown && form === 'closing' && numbers.has(source.lineAt(start).number),
  );
  const opening =
    call &&
    source
      .pairsAround(call.start - 1)
      .findLast(({ opening }) => numbers.has(source.lineAt(opening.start).number))?.opening;
  return (
    opening && {
      message: `The "${opening.name}" shortcode prints lines that are not indented under the list item, so ${EFFECTS[symptom]}. Trim the line breaks that its template prints, or have it render .InnerDeindent and call it with {{< >}}.`,
      offset: opening.start,
    }
  );
}

/** The outermost list item above a line whose text is indented further than that line. */
function itemAbove(source: MarkdownFile, line: Line): Line | undefined {
  const margin = indentOf(line.text);
  let found: { line: Line; indent: number } | undefined;
  for (const above of source.above(line)) {
    const text = source.markup.slice(above.start, above.start + above.text.length).replace(QUOTE_MARKS, '');
    if (/^#{1,6} /.test(text)) break;
    const marker = LIST_MARKER.exec(text)?.[0];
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
