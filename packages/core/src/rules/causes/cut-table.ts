import type { Site } from '../../hugo/site.ts';
import type { ShortcodeCall } from '../../references/shortcodes.ts';
import { count } from '../../text/plain.ts';
import { isBlank, type Line, type MarkdownFile } from '../source/markdown-file.ts';
import { shortcodeTemplate } from '../source/shortcode-template.ts';
import { cellsOf, DELIMITER_LINE } from '../source/table-rows.ts';
import type { Cause, PlacedFault } from './cause.ts';

/** How far above its first stray row the end of a table is looked for. */
const MAX_LINES_APART = 12;
const LIKE_ROW = /\|.*\||\S \| \S/;

/** Why a table's rows show as text. `offset` is in the first such row. */
export function cutTable({ site, source, offset }: PlacedFault): Cause | undefined {
  const row = source.lineAt(offset);
  const [next, third] = source.lines.slice(row.number, row.number + 2);
  if (next && !isBlank(next) && !row.text.trimEnd().endsWith('|') && DELIMITER_LINE.test(third?.text ?? ''))
    return {
      message:
        "This line belongs to the table's header, whose start shows as text. Join it to the line above.",
      offset: next.start,
    };
  const lines = [
    row,
    ...source.lines.slice(row.number, row.number + 1),
    ...source.lines.slice(Math.max(row.number - 2, 0), row.number - 1),
  ];
  const delimiter = lines.find(({ text }) => DELIMITER_LINE.test(text));
  return delimiter ? badHeader(source, delimiter) : interruption(site, source, row);
}

function badHeader(source: MarkdownFile, delimiter: Line): Cause | undefined {
  const [header] = source.above(delimiter);
  if (header === undefined || !header.text.includes('|'))
    return {
      message:
        'This table has no header, so it shows as text. Put the header row directly above the | --- | row.',
    };
  const [named = 0, marked = 0] = [header, delimiter].map(({ text }) => cellsOf(text).length);
  if (named === marked)
    return /^\s{4}|^\t/.test(header.text) && source.paragraphTo(header).length > 1
      ? {
          message:
            'This table runs on from the text above, so it shows as text. Put a blank line before it, and line it up with that text.',
        }
      : undefined;
  const message = `This table shows as text, because its header has ${count(named, 'cell')} and the | --- | row below has ${marked}. Give both the same number.`;
  return { message, offset: header.start };
}

function interruption(site: Site, source: MarkdownFile, row: Line): Cause {
  const above = source.lines.slice(Math.max(row.number - 1 - MAX_LINES_APART, 0), row.number - 1);
  const last = above.findLast(({ start, text }) =>
    LIKE_ROW.test(source.markup.slice(start, start + text.length)),
  );
  const between = above.filter(({ number }) => number > (last?.number ?? Infinity));
  if (last === undefined || between.some(({ text }) => /^#{1,6} /.test(text)) || !hasHeader(source, last))
    return {
      message:
        'These rows show as text, because no header and | --- | row stand above them. Add both, or put the rows in a code block.',
    };

  const calls = source.calls.filter(
    ({ start }) => start >= last.start && start < row.start + row.text.length,
  );
  const aroundRows = calls.find(
    ({ start }) => !source.text.slice(source.lineAt(start).start, start).includes('|'),
  );
  const comment = between.find(({ text }) => text.includes('<!--'));
  if (comment && comment.start < (aroundRows?.start ?? Infinity))
    return {
      message:
        'This comment cuts the table in two, so the rows below it show as text. Move it out of the table.',
      offset: comment.start,
    };
  if (aroundRows) {
    const message = `The "${aroundRows.name}" shortcode leaves an empty line in the table, so the rows after it show as text. Keep the shortcode within one cell, or give its rows a table of their own.`;
    return { message, offset: aroundRows.start };
  }
  if (
    between.length > 0 &&
    between.every(isBlank) &&
    last.text.trimEnd().endsWith('|') === row.text.trimEnd().endsWith('|')
  )
    return {
      message:
        'A blank line cuts the table in two, so this row and those after it show as text. Remove the blank line above it.',
    };
  const [cause] = between.length === 0 ? calls.flatMap((call) => lineBreakFrom(site, call) ?? []) : [];
  const open = above.findLast(({ text }) => /^[\s>]*\|/.test(text));
  return (
    cause ?? {
      message:
        'A cell runs over several lines, which ends the table, so the rows below it show as text. Keep each row on one line, with <br> for line breaks.',
      offset: open?.text.trimEnd().endsWith('|') === false ? open.start : undefined,
    }
  );
}

function hasHeader(source: MarkdownFile, row: Line): boolean {
  for (const { text } of source.above(row)) {
    if (DELIMITER_LINE.test(text)) return true;
    if (/^#{1,6} /.test(text)) break;
  }
  return DELIMITER_LINE.test(row.text);
}

function lineBreakFrom(site: Site, { name, isMarkdown }: ShortcodeCall): Cause | undefined {
  const template = isMarkdown ? shortcodeTemplate(site, name) : undefined;
  if (template?.lineBreak === undefined) return undefined;
  const message = `The "${name}" shortcode prints the line break that ends this line, which cuts a table when it is called in a cell. Trim it with {{- -}}, or keep the shortcode out of tables.`;
  return { message, source: template.source, offset: template.lineBreak };
}
