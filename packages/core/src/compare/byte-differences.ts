import { withoutTimes } from './build-times.ts';
import type { FrameDifference } from './frame-differences.ts';

/** With more differences than this, or a longer one, reading both pages is the quicker way. */
const MAX = { differences: 16, length: 4096 };
/** This many equal bytes from a tag's start are taken to end a difference. */
const RESUME_LENGTH = 48;
const TAG_START = 0x3c;
const GENERATED = /(?=[a-z]*\d)[\da-z]{8,}|\s+/gi;
const MAIN = /<([a-z][\w-]*)\s[^<>]*role=["']?$|<$/;

interface ByteRange {
  start: number;
  end: number;
}

/**
 * The bytes that hold all of a page's main content, and maybe more: from the first `<main>`, or else `<article>`, to
 * the last end tag of that name. Undefined for a page that has neither.
 */
export function contentBytes(html: Buffer): ByteRange | undefined {
  let [start, end] = [-1, -1];
  const include = (at: number, tag: string): void => {
    const close = html.lastIndexOf(`</${tag}`);
    if (start === -1) start = at;
    end = Math.max(end, close > at ? close : html.length);
  };
  for (let at = html.indexOf('main'); at !== -1; at = html.indexOf('main', at + 1)) {
    if (!'<="\''.includes(String.fromCharCode(html[at - 1] ?? 0))) continue;
    const tagStart = Math.max(0, html.lastIndexOf(TAG_START, at));
    const opening = MAIN.exec(html.toString('latin1', tagStart, at));
    if (opening) include(tagStart, opening[1] ?? 'main');
  }
  const article = start === -1 ? html.indexOf('<article') : -1;
  if (article !== -1) include(article, 'article');
  if (start === -1) return undefined;
  // Where the page's heading is elsewhere, its content may be too.
  return html.subarray(start, end).includes('<h1') || !html.includes('<h1') ? { start, end } : undefined;
}

/**
 * Where two versions of a page differ only around their main content, the bytes that differ. Two pages that give the
 * same text have had the same thing done to them, such as a new entry in their menu.
 */
export function differencesAround(before: Buffer, after: Buffer, hasSelector: boolean): string | undefined {
  const headEnd = headLength(after);
  let content: ByteRange | undefined;
  const mayBeContent = (start: number, end: number): boolean => {
    if (end <= headEnd) return false;
    // A site's own selector may put the content anywhere.
    content ??= (hasSelector ? undefined : contentBytes(after)) ?? { start: 0, end: after.length };
    return end >= content.start && start <= content.end;
  };
  const found: string[] = [];
  for (let [from, to] = [0, 0]; found.length <= MAX.differences;) {
    const same = sameLength(before, from, after, to);
    if (from + same === before.length && to + same === after.length) return withoutTimes(found.join('\0'));
    const back = Math.min(same, to + same - Math.max(0, after.lastIndexOf(TAG_START, to + same)));
    const ends = resumption(before, from + same, after, to + same);
    if (ends === undefined || mayBeContent(to + same, ends[1])) return undefined;
    const [old, now] = [
      before.toString('latin1', from + same - back, ends[0]),
      after.toString('latin1', to + same - back, ends[1]),
    ];
    // Content that only the old version has would lie in what was removed.
    if (/<main|role=["']?main|<article/.test(old)) return undefined;
    found.push(`${old}\0${now}`);
    [from, to] = ends;
  }
  return undefined;
}

/** 0 for a page that leaves those tags out. */
function headLength(html: Buffer): number {
  const at = html.indexOf('</head>');
  return at !== -1 && /^<\/head>\s*<body/.test(html.toString('latin1', at, at + RESUME_LENGTH)) ? at : 0;
}

/** By halving, so that native code does the comparing. */
function sameLength(before: Buffer, from: number, after: Buffer, to: number): number {
  let [low, high] = [0, Math.min(before.length - from, after.length - to)];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (before.compare(after, to + low, to + middle, from + low, from + middle) === 0) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The nearest places after a difference from which both go on alike. */
function resumption(before: Buffer, from: number, after: Buffer, to: number): [number, number] | undefined {
  const ahead = after.subarray(to, to + MAX.length);
  let best: [number, number] | undefined;
  let cost = MAX.length;
  for (
    let at = before.indexOf(TAG_START, from);
    at !== -1 && at - from < cost;
    at = before.indexOf(TAG_START, at + 1)
  ) {
    const found = ahead.indexOf(before.subarray(at, at + RESUME_LENGTH));
    if (found !== -1 && at - from + found < cost) [best, cost] = [[at, to + found], at - from + found];
  }
  return best;
}

/** The styles and scripts, written into a page, among what `differencesAround` gave. */
export function inlineDifferences(differences: string): FrameDifference[] {
  const pieces = differences.split('\0');
  const plain = (piece: string = ''): string => piece.replace(GENERATED, '');
  return pieces.flatMap((piece, at): FrameDifference[] => {
    const tag = at % 2 === 0 ? /^<(style|script)(?![^>]*(?:src=|json))/.exec(piece)?.[1] : undefined;
    if (tag === undefined || plain(piece) === plain(pieces[at + 1])) return [];
    return [{ kind: tag === 'style' ? 'style' : 'script', clause: `an inline ${tag} differs` }];
  });
}
