import { collapseWhitespace, detached } from '../../text/plain.ts';
import type { TextEvidence } from '../engine/evidence.ts';

const BEFORE = 60;
const MAX_FAULT_LENGTH = 160;
const AFTER = 40;
/** Before white space is collapsed. */
const MAX_READ = 1600;

/** The faulty text with some of its block on either side, cut between words where there are any. */
export function excerptOf(text: string, start: number, end: number): string {
  const before = text
    .slice(Math.max(0, start - MAX_READ), start)
    .replace(/\s+/g, ' ')
    .trimStart();
  const rest = collapseWhitespace(text.slice(start, start + MAX_READ));
  const length = Math.min(end - start, MAX_FAULT_LENGTH) + AFTER;
  const head =
    before.length > BEFORE ? `…${before.slice(-BEFORE).replace(/^\S{0,20} |^\p{Cs}/u, '')}` : before;
  const tail = rest.length > length ? `${rest.slice(0, length).replace(/ \S{0,20}$|\p{Cs}$/u, '')}…` : rest;
  return detached(head + tail);
}

/** Enough to tell apart two code samples that begin alike. */
const REACH = 400;

/** The page's text around an offset in one of its blocks. */
export function surroundings(
  blocks: readonly { text: string; tag?: string }[],
  block: number,
  offset: number,
): Pick<TextEvidence, 'above' | 'before' | 'startsLine' | 'after' | 'below'> {
  const text = blocks[block]?.text ?? '';
  const before = text.slice(Math.max(0, offset - REACH), offset);
  const after = text.slice(offset, offset + REACH);
  let [above, below] = ['', ''];
  for (let at = block - 1; at >= 0 && before.length + above.length < REACH; at--) {
    // The title is written in front matter, far from the text below it.
    if (blocks[at]?.tag === 'h1') break;
    above = `${blocks[at]?.text.slice(-REACH)} ${above}`;
  }
  for (let at = block + 1; at < blocks.length && after.length + below.length < REACH; at++) {
    below += ` ${blocks[at]?.text.slice(0, REACH)}`;
  }
  return {
    above: collapseWhitespace(above),
    before: collapseWhitespace(before),
    startsLine: before.slice(before.lastIndexOf('\n') + 1).trim() === '',
    after: collapseWhitespace(after),
    below: collapseWhitespace(below),
  };
}
