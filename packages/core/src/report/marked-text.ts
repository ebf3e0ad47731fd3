import { diffArrays } from 'diff';
import type { ContentChange, ShownBlock } from '../compare/comparison.ts';
import { tokensOf } from '../compare/words.ts';

/** Past this many differing tokens a text is shown as rewritten, since the time grows with its square. */
const MAX_EDITS = 600;

/** A piece of a changed text: deleted, inserted or the same on both sides. */
export interface Span {
  text: string;
  mark?: 'del' | 'ins';
}

/** A block with the spans of each cell, or of its one text. */
export interface MarkedBlock extends Pick<ShownBlock, 'shape' | 'header'> {
  cells: Span[][];
}

export interface MarkedChange {
  before: MarkedBlock[];
  after: MarkedBlock[];
  /** Both sides in one, where they have the same shape. */
  merged?: MarkedBlock[];
}

export function markChange({ kind, blocks: { before, after } }: ContentChange): MarkedChange {
  const shapeOf = (side: ShownBlock[]): string =>
    side.map((block) => block.shape + cellsOf(block).length).join();
  const mark = (
    side: ShownBlock[],
    spans: (text: string, block: number, cell: number) => Span[],
  ): MarkedBlock[] =>
    side.map((block, at) => ({
      shape: block.shape,
      header: block.header,
      cells: cellsOf(block).map((text, cell) => spans(text, at, cell)),
    }));
  if (shapeOf(before) !== shapeOf(after)) {
    // Where only the shape changed, marking every word would say that the words did.
    const isReshaped = kind === 'structure' && before.length > 0 && after.length > 0;
    return {
      before: mark(before, (text) => [{ text, ...(!isReshaped && { mark: 'del' }) }]),
      after: mark(after, (text) => [{ text, ...(!isReshaped && { mark: 'ins' }) }]),
    };
  }
  const old = before.map(cellsOf);
  const merged = mark(after, (text, block, cell) => markWords(old[block]?.[cell] ?? '', text));
  const without = (other: Span['mark']): MarkedBlock[] =>
    merged.map((block) => ({
      ...block,
      cells: block.cells.map((spans) => spans.filter(({ mark }) => mark !== other)),
    }));
  return { before: without('ins'), after: without('del'), merged };
}

/** Neighbouring changed words become one deletion and one insertion, which reads better than word by word. */
export function markWords(before: string, after: string): Span[] {
  const parts = diffArrays(piecesOf(before), piecesOf(after), { maxEditLength: MAX_EDITS }) ?? [
    { removed: true, added: false, value: [before] },
    { removed: false, added: true, value: [after] },
  ];
  const spans: Span[] = [];
  let [deleted, inserted] = ['', ''];
  const close = (): void => {
    if (deleted) spans.push({ text: deleted, mark: 'del' });
    if (inserted) spans.push({ text: inserted, mark: 'ins' });
    deleted = inserted = '';
  };
  parts.forEach(({ added, removed, value }, at) => {
    const text = value.join('');
    const isGlue =
      !added && !removed && /^[^\p{L}\p{N}\n]{1,2}$/u.test(text) && at > 0 && at < parts.length - 1;
    if (removed || isGlue) deleted += text;
    if (added || isGlue) inserted += text;
    if (added || removed || isGlue) return;
    close();
    spans.push({ text });
  });
  close();
  return spans;
}

/** Keeps `context` characters of unchanged text on each side of a mark, and at most `most` of any span. */
export function clipSpans(spans: readonly Span[], context: number, most: number): Span[] {
  return spans.map((span, at) => {
    const letters = [...span.text];
    const head = (length: number): string =>
      letters
        .slice(0, length)
        .join('')
        .replace(/(?<=\S)\s\S{0,15}$/, '');
    const tail = letters
      .slice(-context)
      .join('')
      .replace(/^\S{0,15}\s(?=\S)/, '');
    if (span.mark || spans.length === 1)
      return letters.length > most ? { ...span, text: `${head(most)}…` } : span;
    if (letters.length <= context * (at === 0 || at === spans.length - 1 ? 1.3 : 2.3)) return span;
    return { text: `${at > 0 ? `${head(context)} ` : ''}…${at < spans.length - 1 ? ` ${tail}` : ''}` };
  });
}

/** A change as removed and added lines, for formats without tables. Lines that are on both sides are left out. */
export function changedLines(change: ContentChange): { before: Span[][]; after: Span[][] } {
  const marked = markChange(change);
  const [before = [], after = []] = [marked.before, marked.after].map((side) => side.flatMap(linesOf));
  if (marked.merged === undefined) return { before, after };
  const [old, now] = [before, after].map((side) => new Set(side.map(plainText)));
  const differs = (other?: Set<string>) => (line: Span[]) =>
    line.some(({ mark }) => mark) || !other?.has(plainText(line));
  return { before: before.filter(differs(now)), after: after.filter(differs(old)) };
}

export function plainText(spans: readonly Span[]): string {
  return spans.map(({ text }) => text).join('');
}

function linesOf({ cells }: MarkedBlock): Span[][] {
  const lines: Span[][] = [[]];
  for (const span of cells.flatMap((cell, at) => (at > 0 ? [{ text: ' | ' }, ...cell] : cell))) {
    span.text.split('\n').forEach((text, at) => {
      if (at > 0) lines.push([]);
      if (text) lines.at(-1)?.push({ ...span, text });
    });
  }
  return lines;
}

function cellsOf({ cells, text }: ShownBlock): string[] {
  return cells ?? [text];
}

/** The comparison's tokens, and the white space between them, which counts in code. */
function piecesOf(text: string): string[] {
  return text.split(/(\n|[^\S\n]+)/).flatMap((piece) => (/^\s/.test(piece) ? piece : tokensOf(piece)));
}
