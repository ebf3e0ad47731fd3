import type { Block } from '../../page/rendered-page.ts';
import { takeFences } from './fences.ts';

/** Stands for each character of code or mathematics. The patterns write it as `\0`. */
const HIDDEN = '\0';
/** TeX that a script will typeset. */
const MATHEMATICS = /\$\$[^$]+\$\$|\\\((?:[^\\]|\\[^()]){1,2000}\\\)|\\\[(?:[^\\]|\\[^[\]]){1,2000}\\\]/g;

/** A stretch of a page's text: the index of its block, and offsets in that block's text. */
export interface Span {
  block: number;
  start: number;
  end: number;
}

/** A page's text as the text rules read it: with code and mathematics hidden, and every offset kept. */
export class Prose {
  /** Code fences that show as text. What they hold is hidden too, so that no other rule reads it. */
  readonly fences: Span[] = [];
  readonly #blocks: readonly Block[];
  readonly #texts: (string | undefined)[] = [];

  constructor(blocks: readonly Block[]) {
    this.#blocks = blocks;
    if (!blocks.some(({ text, language }) => language === undefined && /```|~~~/.test(text))) return;
    const texts = blocks.map(proseOf);
    this.fences = takeFences(texts);
    this.#texts = texts;
  }

  /** '' for a code block. */
  textOf(block: number): string {
    return (this.#texts[block] ??= proseOf(this.#blocks[block]));
  }
}

function proseOf(block: Block | undefined): string {
  if (block === undefined || block.language !== undefined) return '';
  const { text, code } = block;
  let prose = '';
  for (const [start, end] of code) prose += text.slice(prose.length, start) + HIDDEN.repeat(end - start);
  prose += text.slice(prose.length);
  return prose.replace(MATHEMATICS, (formula) => HIDDEN.repeat(formula.length));
}
