import type { Fault, Rule } from './engine/rule.ts';
import type { PageSubject } from './engine/subjects.ts';
import { textFault, type FaultKind } from './prose/text-fault.ts';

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
  description: 'table rows that show as text',
  check: { page: rowsAsText },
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
    const start = firstRow(text, references.filter(({ kind }) => kind === 'link').length);
    if (start === -1) return;
    lastPiece = block;
    if (!continues)
      faults.push(textFault(subject, BROKEN_TABLE, { block, start, end: text.lastIndexOf('|') + 1 }));
  });
  return faults;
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
