/** A part of a file that a page may show. */
export interface Passage {
  file: string;
  /** With its HTML comments blanked out. */
  text: string;
  /** Front matter, data and templates hold values, and what follows one there is not what follows it on the page. */
  holdsValues: boolean;
  /** Where it starts in its file. */
  start: number;
  lineOf: (offset: number) => number;
}

export interface Place {
  passage: Passage;
  /** In the passage's text. Undefined when only the file can be told. */
  offset?: number;
  /** For a link, its address as it is written there. */
  address?: string;
}

/** Where `needle` stands in `text`, up to `most` times. */
export function offsetsOf(text: string, needle: string, most: number = Infinity): number[] {
  const offsets: number[] = [];
  let at = needle === '' ? -1 : text.indexOf(needle);
  for (; at !== -1 && offsets.length < most; at = text.indexOf(needle, at + needle.length)) offsets.push(at);
  return offsets;
}
