import type { Span } from './prose.ts';

/** At the start of a line, or with a language's name and code after it. In the middle of a sentence it is being talked about. */
const OPENING =
  /(?<=^[ \t>]{0,40})(?:```|~~~(?=[a-z]))|```(?=[a-z][\w+-]{0,20} {0,9}$|[a-z][^`]{1,2000}```)/gm;
const CLOSING = /(?:```|~~~)(?![a-z])/g;
/** Blank lines in the code split it into paragraphs. */
const MAX_BLOCKS = 12;

/** The fences that show as text. Their code is taken out of `prose`, so that no other rule reads it. */
export function takeFences(prose: string[]): Span[] {
  const fences: Span[] = [];
  for (let block = 0; block < prose.length; block++) {
    const text = prose[block] ?? '';
    let rest = '';
    for (let start = find(OPENING, text, 0); start !== -1; start = find(OPENING, text, rest.length)) {
      const closing = find(CLOSING, text, start + 3);
      const end = closing === -1 ? text.length : closing + 3;
      fences.push({ block, start, end });
      rest += text.slice(rest.length, start) + ' '.repeat(end - start);
      if (closing === -1) takeRemainder(prose, block + 1);
    }
    if (rest !== '') prose[block] = rest + text.slice(rest.length);
  }
  return fences;
}

function takeRemainder(prose: string[], first: number): void {
  const following = prose.slice(first, first + MAX_BLOCKS);
  const last = following.findIndex((text) => /```|~~~/.test(text));
  const text = following[last] ?? '';
  const closing = find(CLOSING, text, 0);
  if (closing === -1 || closing !== text.search(/```|~~~/)) return;
  prose.fill('', first, first + last);
  prose[first + last] = text.slice(closing + 3).padStart(text.length);
}

function find(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? -1;
}
