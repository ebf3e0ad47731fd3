import { encodingOf } from './encoding.ts';

/** Offsets in a file's text. `end` is the first that is not in it. */
export interface Span {
  start: number;
  end: number;
}

/** Replaces a part of a file's decoded text. */
export interface Edit extends Span {
  replacement: string;
}

/** Splices the edits, which are in order, into the bytes themselves, so that no other byte is encoded anew. */
export function applyEdits(bytes: Buffer, text: string, edits: readonly Edit[]): Buffer {
  if (edits.length === 0) return bytes;
  const encoding = encodingOf(bytes);
  const encode = (part: string): Buffer => {
    if (encoding === 'utf8') return Buffer.from(part);
    return encoding === 'utf16le' ? Buffer.from(part, 'utf16le') : Buffer.from(part, 'utf16le').swap16();
  };
  const skip = (from: number, part: string): number =>
    encoding === 'utf8' ? skipUtf8(bytes, from, part) : from + part.length * 2;

  const mark = encode('\uFEFF');
  const parts: Buffer[] = [];
  let inBytes = mark.equals(bytes.subarray(0, mark.length)) ? mark.length : 0;
  let [inText, copied] = [0, 0];
  for (const { start, end, replacement } of edits) {
    inBytes = skip(inBytes, text.slice(inText, start));
    parts.push(bytes.subarray(copied, inBytes), encode(replacement));
    copied = inBytes = skip(inBytes, text.slice(start, end));
    inText = end;
  }
  return Buffer.concat([...parts, bytes.subarray(copied)]);
}

/** A U+FFFD stands for an unknown number of invalid bytes, but never for an ASCII one. */
function skipUtf8(bytes: Buffer, from: number, part: string): number {
  if (!part.includes('\uFFFD')) return from + Buffer.byteLength(part);
  let at = from;
  for (const [, ascii] of part.matchAll(/(\p{ASCII}+)|\P{ASCII}+/gu)) {
    if (ascii) at += ascii.length;
    else while ((bytes[at] ?? 0) >= 0x80) at++;
  }
  return at;
}
