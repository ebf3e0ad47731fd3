import { detached } from '../evidence.ts';

type Texts = readonly { text: string }[];

const EXCERPT = { before: 60, fault: 160, after: 40 };
/** Enough to tell two code samples apart that begin alike. */
const CONTEXT = 400;

/** On one line, with single spaces. */
export function squeezed(text: string): string {
  return detached(text.replace(/\s+/g, ' ').trim());
}

/** The faulty text with some of its block on either side, cut between words where there are any. */
export function excerptOf(text: string, start: number, end: number): string {
  const before = text
    .slice(Math.max(0, start - CONTEXT), start)
    .replace(/\s+/g, ' ')
    .trimStart();
  const rest = text
    .slice(start, start + CONTEXT * 4)
    .replace(/\s+/g, ' ')
    .trimEnd();
  const length = Math.min(end - start, EXCERPT.fault) + EXCERPT.after;
  const head =
    before.length > EXCERPT.before
      ? `…${before.slice(-EXCERPT.before).replace(/^\S{0,20} |^\p{Cs}/u, '')}`
      : before;
  const tail = rest.length > length ? `${rest.slice(0, length).replace(/ \S{0,20}$|\p{Cs}$/u, '')}…` : rest;
  return detached(head + tail);
}

/** The page's text up to an offset in one of its blocks. */
export function textBefore(blocks: Texts, block: number, offset: number): string {
  let text = blocks[block]?.text.slice(Math.max(0, offset - CONTEXT), offset) ?? '';
  for (let at = block - 1; at >= 0 && text.length < CONTEXT; at--) {
    text = `${blocks[at]?.text.slice(-CONTEXT)} ${text}`;
  }
  return squeezed(text);
}

/** The page's text from an offset in one of its blocks. */
export function textAfter(blocks: Texts, block: number, offset: number): string {
  let text = blocks[block]?.text.slice(offset, offset + CONTEXT) ?? '';
  for (let at = block + 1; at < blocks.length && text.length < CONTEXT; at++) {
    text += ` ${blocks[at]?.text.slice(0, CONTEXT)}`;
  }
  return squeezed(text);
}
