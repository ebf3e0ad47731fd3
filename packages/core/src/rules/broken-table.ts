import { append, memoizeWeakly } from '../collections/maps.ts';
import { LIMITS } from '../input/limits.ts';
import { enclosing, type Block, type Container, type RenderedPage } from '../page/rendered-page.ts';
import { count } from '../text/plain.ts';
import { cutTable } from './causes/cut-table.ts';
import { unrenderedMarkdown } from './causes/unrendered-markdown.ts';
import type { Fault, Rule } from './engine/rule.ts';
import type { PageSubject } from './engine/subjects.ts';
import { textFault, type FaultKind } from './prose/text-fault.ts';
import { markdownOf } from './source/markdown-file.ts';
import { showsAll, wordsIn, wordsShownBy } from './source/shown-words.ts';
import { sourceFault } from './source/source-fault.ts';
import { badRowsIn, type BadRow } from './source/table-rows.ts';

const BROKEN_TABLE: FaultKind = {
  marks: ['|'],
  message:
    'Table rows show as text. Keep each row on one line, with a header and a |---| row of as many cells above them, and no blank line or multi-line shortcode in between.',
};

/** Hugo's typographer turns the hyphens into dashes. */
const DELIMITER_ROW = /(?:--|[–—]):? {0,3}\| {0,3}:?(?:--|[–—])/;
/** Two rows on one line, once a minifier has taken the line break out. */
const JOINED_ROWS = /\| [^|\n]{1,200}\|[^|\n]{1,200}\| \| [^|\n]{1,200}\|/;
/** The pieces of one table lie this close together. */
const MAX_BLOCKS_APART = 3;

export const brokenTable: Rule = {
  name: 'broken-table',
  severity: 'blocking',
  description: 'table rows that show as text, are wrapped, or lose a cell',
  check: { page: (subject) => [...rowsAsText(subject), ...misreadRows(subject)] },
  explain: (fault) => unrenderedMarkdown(fault) ?? cutTable(fault),
};

/** One fault for each table, however many paragraphs it fell into. */
function rowsAsText(subject: PageSubject): Fault[] {
  const faults: Fault[] = [];
  let lastPiece = -Infinity;
  subject.page.blocks.forEach(({ tag, references, text: shown }, block) => {
    if (block - lastPiece <= MAX_BLOCKS_APART && /^h\d$/.test(tag)) lastPiece = -Infinity;
    if (!shown.includes('|')) return;
    const text = subject.prose.textOf(block);
    const continues = block - lastPiece <= MAX_BLOCKS_APART && !DELIMITER_ROW.test(text);
    const links = references.filter(({ kind }) => kind === 'link').length;
    const isHeader = /^\|.*\|/.test(text) && tag === 'p' && subject.page.blocks[block + 1]?.tag === 'th';
    const start = isHeader || wasRow(text, subject) ? text.indexOf('|') : firstRow(text, links);
    if (start === -1) return;
    lastPiece = block;
    if (!continues)
      faults.push(textFault(subject, BROKEN_TABLE, { block, start, end: text.lastIndexOf('|') + 1 }));
  });
  return faults;
}

/** A row with few pipes looks like prose, but the baseline knows better. */
function wasRow(text: string, { before, page }: PageSubject): boolean {
  const line = text.split('\n', 1)[0] ?? '';
  if (before === undefined || !line.includes('|')) return false;
  const has = ({ blocks }: RenderedPage): boolean =>
    rowsOf(blocks).some(({ cells }) => cells.length > 1 && wordsIn(cells.join(' ')) === wordsIn(line));
  return has(before) && !has(page);
}

interface ShownRow {
  block: Block;
  /** The words of each cell. */
  cells: string[];
}

const rowsOf = memoizeWeakly((blocks: readonly Block[]): ShownRow[] => {
  const byRow = new Map<Container | undefined, Block[]>();
  for (const block of blocks) append(byRow, enclosing(block, 'row'), block);
  return [...byRow].flatMap(([row, inRow]) => {
    const textAt = (index: number): string =>
      inRow.flatMap((block) => (enclosing(block, 'cell')?.index === index ? block.text : [])).join(' ');
    return row && inRow[0]
      ? { block: inRow[0], cells: Array.from({ length: row.size }, (_, index) => wordsIn(textAt(index))) }
      : [];
  });
});

/** Markdown makes a well-formed row of any line, so only the source tells these. The page confirms them. */
function misreadRows({ site, url, page }: PageSubject): Fault[] {
  if (!page.elements.has('td')) return [];
  return markdownOf(site, url).flatMap((source) =>
    badRowsIn(source)
      .slice(0, LIMITS.textFindings + 1)
      .flatMap((row) => {
        const shown = rowsOf(page.blocks).find((one) => isMadeOf(one, row));
        if (shown === undefined) return [];
        const fault = sourceFault(source, row.offset, row.text, adviceFor(row), shown.block);
        return row.cells.length > row.columns ? fault : { ...fault, severity: 'warning' as const };
      }),
  );
}

function isMadeOf({ cells }: ShownRow, { cells: written, columns }: BadRow): boolean {
  const words = written.map(wordsShownBy);
  const kept = words.slice(0, columns);
  const lost = words.slice(columns).join('').trim();
  return (
    cells.length === columns &&
    kept.join('').trim() !== '' &&
    kept.every((cell, index) => showsAll(cells[index] ?? '', cell)) &&
    cells.slice(kept.length).join('').trim() === '' &&
    (lost === '' || !showsAll(cells.at(-1) ?? '', `${kept.at(-1)} ${lost}`))
  );
}

function adviceFor({ kind, text, cells, columns }: BadRow): string {
  if (kind === 'wrapped')
    return 'This line belongs to the table row above, but shows as a row of its own. Join the two lines, with <br> where the cell needs a line break.';
  if (kind === 'stray')
    return 'This line shows as a row of the table above. Put a blank line before it, or join it to the cell that it belongs to.';
  if (kind === 'narrow')
    return `Most rows of this table have more cells than its header's ${columns}, so their ends are not shown. Add the missing columns to the header and to the | --- | row.`;
  if (columns > 1 && cells.length > 2 * columns && cells[columns]?.trim() === '')
    return 'This line holds two rows, and the second is not shown. Start it on a line of its own.';
  if (
    cells.length === columns + 1 &&
    text.startsWith('|') &&
    !text.endsWith('|') &&
    /^ /.test(cells.at(-1) ?? '')
  )
    return "The text after this row's last | is not shown. Move it into a cell or below the table, or write \\| if that | is part of the text.";
  return `This row has ${count(cells.length, 'cell')} and the header has ${columns}, so its end is not shown. Remove the extra |, or write \\| where it is part of the text, even in backticks.`;
}

/** The offset of the first pipe that is part of a row, or -1. */
function firstRow(text: string, linkCount: number): number {
  // Links with pipes between them are a menu.
  if (pipesIn(text) <= linkCount + 1) return -1;
  const lines = text.split('\n');
  let offset = 0;
  for (const [index, line] of lines.entries()) {
    if (isRow(line.trim(), lines[index - 1] ?? '', lines[index + 1] ?? '')) return offset + line.indexOf('|');
    offset += line.length + 1;
  }
  return -1;
}

function isRow(line: string, previous: string, next: string): boolean {
  const pipes = pipesIn(line);
  if (pipes === 0) return false;
  if (DELIMITER_ROW.test(line) || DELIMITER_ROW.test(next) || JOINED_ROWS.test(line)) return true;
  if (pipes === 1) return false;
  // Without its outer pipes, a row is known by having as many cells as the next.
  if (!line.startsWith('|')) return pipes === pipesIn(next) && line.includes(' | ');
  const isWhole = pipes >= 3 && line.endsWith('|') && /\| | \|/.test(line);
  return isWhole || previous.includes('|') || next.includes('|');
}

/** Leaves out the operators `||` and `|>`. */
function pipesIn(text: string): number {
  return text.match(/(?<!\|)\|(?![|>])/g)?.length ?? 0;
}
