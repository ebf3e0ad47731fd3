import { memoizeWeakly } from '../../collections/maps.ts';
import {
  indentOf,
  isBlank,
  LIST_MARKER,
  QUOTE_MARKS,
  type Line,
  type MarkdownFile,
} from './markdown-file.ts';

const BARE_FENCE = /^[\s>]*(?:`{3,}|~{3,})\s*$/;

/** A fenced block, line by line. */
export interface FencedLines {
  opening: Line;
  marks: string;
  language: string;
  code: Line[];
  /** Undefined when the block runs to the end of the file. */
  closing?: Line;
}

/**
 * The blocks that do not end where their writer meant, by their start, each with the block that is to blame. A fence
 * that is left open pairs with the next block's opening one, which turns the blocks after it inside out.
 */
export const openFencesIn: (source: MarkdownFile) => ReadonlyMap<number, FencedLines> = memoizeWeakly(scan);

/** Prose that stands between two blocks, and was taken for the code. */
export function isInsideOut({ language, code: [first] }: FencedLines): boolean {
  return language === '' && (first === undefined || isBlank(first));
}

function scan(source: MarkdownFile): Map<number, FencedLines> {
  const blamed = new Map<number, FencedLines>();
  let run: FencedLines[] = [];
  for (const { start, end, language } of source.fences) {
    const opening = source.lineAt(start);
    const code = source.lines.slice(opening.number, source.lineAt(end).number);
    const marks = /`{3,}|~{3,}/.exec(opening.text)?.[0] ?? '';
    const last = code.at(-1)?.text ?? '';
    const closing = BARE_FENCE.test(last) && last.includes(marks) ? code.pop() : undefined;
    const block = { opening, marks, language, code, closing };
    if (isInsideOut(block) && endsLikeProse(run.at(-1))) run.push(block);
    else run = [block];
    const [first = block] = run;
    if (isLeftOpen(block)) for (const one of run.splice(0)) blamed.set(one.opening.start, first);
  }
  return blamed;
}

function endsLikeProse(block: FencedLines | undefined): boolean {
  const last = block?.code.at(-1);
  return last !== undefined && (isBlank(last) || /[.:]\s*$/.test(last.text));
}

/** Besides the end of the file, the next block's opening fence tells, and so does the end of its list item or quotation. */
function isLeftOpen({ opening, marks, code, closing }: FencedLines): boolean {
  const opensAnother = new RegExp(`^[\\s>]*${marks}+ ?[\\w{]`);
  const [margin, isQuoted] = [indentOf(opening.text), QUOTE_MARKS.test(opening.text)];
  const isOutside = (text: string): boolean =>
    isQuoted ? !QUOTE_MARKS.test(text) : indentOf(text) < margin - 1 && LIST_MARKER.test(text);
  return closing === undefined || code.some(({ text }) => opensAnother.test(text) || isOutside(text));
}
