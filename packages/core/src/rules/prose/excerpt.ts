import { detached } from '../engine/evidence.ts';

const BEFORE = 60;
const MAX_FAULT_LENGTH = 160;
const AFTER = 40;
/** Before white space is squeezed out. */
const MAX_READ = 1600;

/** On one line, with single spaces. */
export function collapseWhitespace(text: string): string {
  return detached(text.replace(/\s+/g, ' ').trim());
}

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
