import { memoizeWeakly } from '../../collections/maps.ts';
import { replaceShortcodes } from '../../references/shortcodes.ts';
import type { MarkdownFile } from './markdown-file.ts';

/** The `| --- | --- |` under a table's header. */
export const DELIMITER_LINE: RegExp = /^[ \t>]*(?=[-:| \t]*\|)(?=[:| \t]*-)[-:|][-:| \t]*$/;
const DELIMITER_LINES = new RegExp(DELIMITER_LINE.source, 'gm');
const NEXT_LINE = /\r?\n([ \t>]*)(.*)/y;
/** What ends a table without a blank line: another block, a shortcode's tag, or the table's attributes. */
const OTHER_BLOCK = /^(?:$|#{1,6} |[-*+] |\d{1,9}[.)] |[-*_]{3}|<|\{|>|\[[^\]]+\]:|: )/;
/** The rest of a row can start with a tag or a shortcode too. */
const REST_OF_ROW = /^(?:<[a-z][^<>]*>|\{\{[^{}]*\}\})(?=[^|]*\w)[^|]*\|/i;
const NEVER_SHOWN = /\{\{[^{}]*\}\}|<[^<>]*>/g;

interface Row {
  offset: number;
  /** Without its indentation. */
  text: string;
  cells: string[];
}

/** A line that Markdown makes into another row than its writer meant. */
export interface BadRow extends Row {
  /**
   * `overfull` has text past the last column, and `narrow` stands for a table in which most rows have. `wrapped` is the
   * rest of the row above, and `stray` is no row at all.
   */
  kind: 'overfull' | 'narrow' | 'wrapped' | 'stray';
  columns: number;
}

export const badRowsIn: (source: MarkdownFile) => BadRow[] = memoizeWeakly((source: MarkdownFile) =>
  source.text.includes('|') ? scan(source) : [],
);

/** Every pipe divides cells unless it is escaped, even one in backticks. */
export function cellsOf(line: string): string[] {
  const text = line.includes('{{')
    ? replaceShortcodes(line, ({ start, end }) => line.slice(start, end).replaceAll('|', ' '))
    : line;
  return text
    .replace(/^[\s>]*\|?/, '')
    .trimEnd()
    .replace(/(?<!\\)\|$/, '')
    .split(/(?<!\\)\|/);
}

function scan(source: MarkdownFile): BadRow[] {
  const { markup } = source;
  const bad: BadRow[] = [];
  let end = 0;
  for (const { index, 0: delimiter } of markup.matchAll(DELIMITER_LINES)) {
    if (index < end) continue;
    const header = markup
      .slice(markup.lastIndexOf('\n', index - 2) + 1, index)
      .replace(/^[\s>]*/, '')
      .trimEnd();
    const rows = rowsAfter(markup, index + delimiter.length, delimiter.includes('>'));
    end = rows.at(-1)?.offset ?? end;
    for (const row of badRowsOf(header, cellsOf(delimiter).length, rows)) bad.push(row);
  }
  return bad;
}

function rowsAfter(markup: string, offset: number, isQuoted: boolean): Row[] {
  const rows: Row[] = [];
  NEXT_LINE.lastIndex = offset;
  for (let match = NEXT_LINE.exec(markup); match; match = NEXT_LINE.exec(markup)) {
    const { 1: indent = '', 2: rest = '' } = match;
    const text = rest.trimEnd();
    if ((OTHER_BLOCK.test(text) && !REST_OF_ROW.test(text)) || indent.includes('>') !== isQuoted) break;
    rows.push({ offset: NEXT_LINE.lastIndex - rest.length, text, cells: cellsOf(text) });
  }
  return rows;
}

function badRowsOf(header: string, columns: number, rows: readonly Row[]): BadRow[] {
  const overfull = rows.filter(({ cells }) =>
    cells.slice(columns).some((cell) => /[\p{L}\p{N}\p{So}]/u.test(cell.replace(NEVER_SHOWN, ''))),
  );
  const isHeaderShort = overfull.length > 2 && overfull.length > rows.length / 2;
  const bad = overfull
    .slice(0, isHeaderShort ? 1 : undefined)
    .map((row): BadRow => ({ ...row, columns, kind: isHeaderShort ? 'narrow' : 'overfull' }));
  // Hugo accepts a header with fewer cells than the row below it marks.
  const named = cellsOf(header).length;
  let isInRun = false;
  rows.forEach((row, index) => {
    const kind =
      row.cells.length < named
        ? shortRowKind(row, rows[index - 1], named, header.startsWith('|'))
        : undefined;
    if (kind && !isInRun) bad.push({ ...row, columns, kind });
    isInRun = kind !== undefined && !row.text.endsWith('|');
  });
  return bad.sort((a, b) => a.offset - b.offset);
}

function shortRowKind(
  { text, cells }: Row,
  above: Row | undefined,
  columns: number,
  hasBorder: boolean,
): BadRow['kind'] | undefined {
  const startsRow = text.startsWith('|');
  if (above) {
    const isOpen = !above.text.endsWith('|');
    const completes = above.cells.length + cells.length - (isOpen && !startsRow ? 1 : 0) === columns;
    const isWrapped = startsRow
      ? isOpen && completes
      : hasBorder
        ? completes || (isOpen && text.includes('|')) || (isOpen && above.cells.length < columns)
        : completes && cells.length > 1;
    if (isWrapped) return 'wrapped';
  }
  return text.includes('|') ? undefined : 'stray';
}
