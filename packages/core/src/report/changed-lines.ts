// A change for the formats that have little room and no tables.
import type { ContentChange } from '../compare/comparison.ts';
import { markChange, type MarkedBlock, type Span } from './marked-text.ts';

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
  return lines.at(-1)?.length === 0 ? lines.slice(0, -1) : lines;
}
