import { InputError } from './input-error.ts';
import { lineAt } from './lines.ts';

export type Encoding = 'utf8' | 'utf16le' | 'utf16be';

/** By the byte-order mark, or without one by the zero bytes that UTF-16 puts beside ASCII. */
export function encodingOf(bytes: Buffer): Encoding {
  const first = bytes[0];
  const second = bytes[1];
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf16be';
  return 'utf8';
}

/** The text of a file however it was saved, up to the byte `end`, and without its byte-order mark. */
export function decodeText(bytes: Buffer, end: number = bytes.length): string {
  const encoding = encodingOf(bytes);
  const ordered = encoding === 'utf16be' ? Buffer.from(bytes.subarray(0, end & ~1)).swap16() : bytes;
  const text = ordered.toString(encoding === 'utf8' ? 'utf8' : 'utf16le', 0, end);
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}

/** Decoding leaves U+FFFD for each letter of a legacy code page. */
export function refuseOtherEncodings(text: string, file: string): void {
  const at = text.indexOf('\uFFFD');
  if (at === -1) return;
  throw new InputError('this line is not valid UTF-8. Save the file as UTF-8.', {
    file,
    line: lineAt(text, at),
  });
}
