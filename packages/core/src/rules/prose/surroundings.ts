import type { TextEvidence } from '../engine/evidence.ts';
import { collapseWhitespace } from './excerpt.ts';

/** Enough to tell apart two code samples that begin alike. */
const REACH = 400;

/** The page's text around an offset in one of its blocks. */
export function surroundings(
  blocks: readonly { text: string }[],
  block: number,
  offset: number,
): Pick<TextEvidence, 'above' | 'before' | 'startsLine' | 'after' | 'below'> {
  const text = blocks[block]?.text ?? '';
  const before = text.slice(Math.max(0, offset - REACH), offset);
  const after = text.slice(offset, offset + REACH);
  let [above, below] = ['', ''];
  for (let at = block - 1; at >= 0 && before.length + above.length < REACH; at--) {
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
