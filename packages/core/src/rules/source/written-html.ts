import { memoizeWeakly } from '../../collections/maps.ts';
import { blanked } from '../../references/markdown/code.ts';
import { parseMarkdown } from '../../references/markdown/parse.ts';
import { replaceShortcodes } from '../../references/shortcodes.ts';
import type { MarkdownFile } from './markdown-file.ts';

const TAG = /<([a-z][\w-]*)(?=[\s/>])[^<>]*>?/i;
const COMMENT_BLOCK = /^ {0,3}<!--[^]*?(-->|(?![^]))(.*)/gm;

/** HTML that is written in Markdown, other than comments. */
export interface WrittenHtml {
  offset: number;
  /** Of its first tag, in lower case. */
  name: string;
  /** A tag within a paragraph, or all the lines of a block of HTML. */
  text: string;
  isBlock: boolean;
  /** The Markdown of the paragraph or cell that a tag is in, up to that tag. */
  lead: string;
}

export const htmlIn: (source: MarkdownFile) => WrittenHtml[] = memoizeWeakly((source: MarkdownFile) =>
  mayHaveTag(source) ? scan(source) : [],
);

/** A comment that takes `words` with it: Markdown reads all up to the end of a comment's last line as HTML. */
export interface GreedyComment {
  offset: number;
  text: string;
  words: string;
  isClosed: boolean;
}

export function greedyCommentsIn(source: MarkdownFile): GreedyComment[] {
  if (!source.text.includes('<!--')) return [];
  return [...source.text.matchAll(COMMENT_BLOCK)].flatMap(({ index, 0: text, 1: end, 2: rest = '' }) => {
    const isClosed = end === '-->';
    const words = isClosed ? rest : (/\n[ \t\r]*\n+(.*)/.exec(text)?.[1] ?? '');
    const isProse = source.fenceAt(index) === undefined && /^\s*[\p{L}*_[#]/u.test(words);
    return isProse ? { offset: index, text, words, isClosed } : [];
  });
}

/** Spares most files the parser. */
function mayHaveTag(source: MarkdownFile): boolean {
  return TAG.test(source.text) && TAG.test(source.markup.replace(/`[^`\n]+`/g, ''));
}

function scan(source: MarkdownFile): WrittenHtml[] {
  const { markup, lines } = source;
  // Hugo also leaves text in the place of each shortcode.
  const markdown = replaceShortcodes(markup, ({ start, end }) => `¤${blanked(markup.slice(start + 1, end))}`);
  const found: WrittenHtml[] = [];
  let at = 0;
  const add = (text: string, isBlock: boolean, lead: string): void => {
    const tag = TAG.exec(text);
    if (tag === null || (!isBlock && tag.index > 0)) return;
    const offset = markdown.indexOf(tag[0].split('\n')[0] ?? '', at);
    if (offset === -1) return;
    at = offset + 1;
    found.push({ offset, name: tag[1]?.toLowerCase() ?? '', text: text.trim(), isBlock, lead });
  };
  for (const { type, map, content, children } of parseMarkdown(markdown).blocks) {
    at = Math.max(at, lines[map?.[0] ?? 0]?.start ?? 0);
    if (type === 'html_block') add(content, true, '');
    let lead = '';
    for (const child of children ?? []) {
      if (child.type === 'html_inline') add(child.content, false, lead);
      else if (child.type !== 'image') lead += child.type.endsWith('break') ? ' ' : child.content;
    }
  }
  return found;
}
