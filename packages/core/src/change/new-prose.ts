import { findFrontMatter } from '../hugo/front-matter.ts';
import { lineFinder } from '../input/lines.ts';
import { blanked, withoutComments, withoutFences } from '../references/markdown/code.ts';
import { shortcodeCalls, type ShortcodeCall } from '../references/shortcodes.ts';
import { linesOf, type FileDiff } from './diff-lines.ts';

/** Words that a change adds, and that a page should show as they are. */
export interface Phrase {
  line: number;
  text: string;
  /** The tag that opens the innermost shortcode around it, as written. */
  inside?: string;
}

/** Stands where markup was. The words on its two sides need not be neighbours on the page. */
const BREAK = '\0';
const COMMENT_SHORTCODE = /(?:^|[/_-])(?:comments?|todo|draft|hidden)$/i;
const MARKUP = new RegExp(
  [
    /<(script|style|svg|pre)\b[^]*?(?:<\/\1>|(?![^]))/,
    /<[a-z/][^<>]*>/,
    /`[^`\n]+`/,
    /\$\$[^$]+\$\$|\$[^$\n]+\$|\\[([][^\n]{0,500}?\\[)\]]/,
    /!\[[^[\]]*\]/,
    /\]\((?:[^()\n]|\([^()\n]*\))*\)?|\]\[[^[\]\n]*\]/,
    /^[ \t>]*\[[^\]^\n]+\]:.*/,
    /\[(?:[!^][^[\]\n]*|[x ])\]/,
    /\{[^{}\n]*\}/,
    /^[ \t>*+-]*\d+[.)] /,
    /(?<![\w/])(?:https?:\/)?\/\S+/,
    /&#?\w+;|:[\w+-]+:|\((?:c|r|tm)\)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gim',
);
const TITLE = /^(title[ \t]*[:=][ \t]*)(.*)/im;
/** A shorter phrase may be on a page by chance, or be a setting. */
const MIN_LETTERS = 8;

/** A text as its letters and digits alone, which rendering leaves as they are. */
export function lettersOf(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '');
}

/** The prose that the new text of a content file has and the old did not. Comments and code are no prose. */
export function newProse({ before, after, hunks }: FileDiff): Phrase[] {
  const old = lettersOf(proseOf(before).prose);
  const { prose, pairs } = proseOf(after);
  const lines = linesOf(prose);
  const lineOf = lineFinder(after);
  return hunks
    .flatMap(({ line, added }) => added.map((_, at) => line + at))
    .flatMap((line) =>
      (lines[line - 1] ?? '').split(BREAK).flatMap((text) => {
        const letters = lettersOf(text);
        if (letters.length < MIN_LETTERS || old.includes(letters)) return [];
        const opening = pairs.find(
          ([first, last]) => lineOf(first.start) <= line && line <= lineOf(last.start),
        )?.[0];
        return { line, text: text.trim(), inside: opening && after.slice(opening.start, opening.end) };
      }),
    );
}

/** The text, at the same offsets, with all but its title and its prose taken out. */
function proseOf(text: string): { prose: string; pairs: [ShortcodeCall, ShortcodeCall][] } {
  const broken = (part: string): string => part.replace(/[^\r\n]/g, BREAK);
  const bodyStart = findFrontMatter(text)?.bodyStart ?? 0;
  const head = text.slice(0, bodyStart);
  const title = TITLE.exec(head);
  const titleStart = title ? title.index + (title[1]?.length ?? 0) : bodyStart;
  const value = title?.[2]?.replace(/ #.*|\\./g, broken) ?? '';
  const whole =
    blanked(head.slice(0, titleStart)) +
    value +
    blanked(head.slice(titleStart + value.length)) +
    withoutComments(withoutFences(text.slice(bodyStart)));

  const calls = shortcodeCalls(whole);
  const pairs = pairsOf(calls);
  const comments = pairs
    .filter(([{ name }]) => COMMENT_SHORTCODE.test(name))
    .map(([{ start }, { end }]) => ({ start, end }));
  let [prose, at] = ['', 0];
  for (const { start, end } of [...calls, ...comments].sort((a, b) => a.start - b.start)) {
    if (end > at)
      prose += whole.slice(at, Math.max(at, start)) + broken(whole.slice(Math.max(at, start), end));
    at = Math.max(at, end);
  }
  return { prose: (prose + whole.slice(at)).replace(MARKUP, broken), pairs };
}

/** Each tag that is closed, with its closing tag. Inner ones come before those around them. */
function pairsOf(calls: readonly ShortcodeCall[]): [ShortcodeCall, ShortcodeCall][] {
  const open: ShortcodeCall[] = [];
  return calls.flatMap((call): [ShortcodeCall, ShortcodeCall][] => {
    if (call.form === 'opening') open.push(call);
    const at = call.form === 'closing' ? open.findLastIndex(({ name }) => name === call.name) : -1;
    const [opening] = at === -1 ? [] : open.splice(at);
    return opening ? [[opening, call]] : [];
  });
}
