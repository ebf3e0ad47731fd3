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

export function markChange({ blocks: { before, after } }: ContentChange): MarkedChange {
  const shapeOf = (side: ShownBlock[]): string =>
    side.map((block) => block.shape + cellsOf(block).length).join();
  if (shapeOf(before) === shapeOf(after)) {
    const old = before.flatMap(cellsOf).values();
    const merged = after.map((block) => withCells(block, (text) => markText(old.next().value ?? '', text)));
    const side = (other: Span['mark']): MarkedBlock[] =>
      merged.map((block) => ({ ...block, cells: block.cells.map((spans) => without(other, spans)) }));
    return { before: side('ins'), after: side('del'), merged };
  }
  // The words are compared as one text, so that those which only changed their block stay unmarked.
  const [old = '', now = ''] = [before, after].map((side) => side.flatMap(cellsOf).join(' '));
  const spans = markWords(old, now);
  return { before: dealOut(without('ins', spans), before), after: dealOut(without('del', spans), after) };
}

/** Gives each cell its part of the spans of a side's whole text, in which a space follows each. */
function dealOut(spans: readonly Span[], side: readonly ShownBlock[]): MarkedBlock[] {
  const rest = spans.toReversed();
  const take = (length: number): Span[] => {
    const taken: Span[] = [];
    for (let span; length > 0 && (span = rest.pop()); length -= span.text.length) {
      const text = span.text.slice(0, length);
      taken.push(text.trim() === '' ? { text } : { ...span, text });
      if (span.text.length > length) rest.push({ ...span, text: span.text.slice(length) });
    }
    return taken;
  };
  return side.map((block) =>
    withCells(block, (text) => {
      const cell = take(text.length);
      take(1);
      return cell;
    }),
  );
}

/** Line by line first, so that in code a word is never matched with one that is lines away. */
function markText(before: string, after: string): Span[] {
  const [old = [], now = []] = [before, after].map((text) => text.split('\n').map((line) => `${line}\n`));
  const lines = toSpans(old, now, () => false);
  // The last line was given a line break only so that it could match any other.
  for (const span of lines.slice(lines.at(-1)?.mark && lines.at(-2)?.mark ? -2 : -1))
    span.text = span.text.slice(0, -1);
  return lines.flatMap((span, at, all) => {
    const [previous, next] = [all[at - 1], all[at + 1]];
    if (span.mark === 'del' && next?.mark === 'ins') return markWords(span.text, next.text);
    return span.mark === 'ins' && previous?.mark === 'del' ? [] : span;
  });
}

/** Neighbouring changed words become one deletion and one insertion, which reads better than word by word. */
export function markWords(before: string, after: string): Span[] {
  return toSpans(piecesOf(before), piecesOf(after), (text) => /^[^\p{L}\p{N}\n]{1,2}$/u.test(text));
}

/** Unchanged text between two changes that `isGlue` joins them. */
function toSpans(before: string[], after: string[], isGlue: (text: string) => boolean): Span[] {
  const parts = diffArrays(before, after, { maxEditLength: MAX_EDITS }) ?? [
    { removed: true, added: false, value: before },
    { removed: false, added: true, value: after },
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
    const joins =
      !added && !removed && deleted !== '' && inserted !== '' && at < parts.length - 1 && isGlue(text);
    if (removed || joins) deleted += text;
    if (added || joins) inserted += text;
    if (added || removed || joins) return;
    close();
    spans.push({ text });
  });
  close();
  return spans;
}

export function without(other: Span['mark'], spans: readonly Span[]): Span[] {
  return spans.filter(({ mark }) => mark !== other);
}

function withCells(block: ShownBlock, mark: (text: string) => Span[]): MarkedBlock {
  return { shape: block.shape, header: block.header, cells: cellsOf(block).map(mark) };
}

function cellsOf({ cells, text }: ShownBlock): string[] {
  return cells ?? [text];
}

/** The comparison's tokens, and the white space between them, which counts in code. */
function piecesOf(text: string): string[] {
  return text.split(/(\n|[^\S\n]+)/).flatMap((piece) => (/^\s/.test(piece) ? piece : tokensOf(piece)));
}
