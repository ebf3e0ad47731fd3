import type { Block } from '../../page/rendered-page.ts';
import type { PageSubject } from '../engine/subjects.ts';
import type { Span } from '../prose/prose.ts';

/** A page that has lost more than this was rewritten. */
const MAX_SOUGHT = 200;
const OPENING_MARK = /(?<![\p{L}\p{N}])(?:[*_]+|`+|\[)/gu;

/** Where words that were emphasis, code or a link before the change now show the mark that should start them. */
export function lostFormatting({ page, before, prose }: PageSubject): Span[] {
  if (before === undefined) return [];
  const [kept, old] = [page, before].map(({ blocks }) => new Set(blocks.map(({ text }) => text)));
  const gone = before.blocks.filter(({ text }) => !kept?.has(text));
  const sought = gone
    .flatMap(markedWords)
    .filter((words) => words.length > 2)
    .slice(0, MAX_SOUGHT)
    .filter((words) => !gone.some(({ text }) => text.includes(words)));
  if (sought.length === 0) return [];
  return page.blocks.flatMap(({ text }, block) => {
    if (old?.has(text)) return [];
    for (const { index, 0: marks } of prose.textOf(block).matchAll(OPENING_MARK)) {
      const words = sought.find((one) => text.startsWith(one, index + marks.length - 1));
      if (words) return { block, start: index, end: index + marks.length - 1 + words.length };
    }
    return [];
  });
}

/** Each formatted stretch of a block, with the mark that starts it in Markdown. */
function markedWords({ text, emphasis, code, references }: Block): string[] {
  return [
    ...emphasis.flatMap(({ range }) => ['*', '_'].map((mark) => mark + text.slice(...range))),
    ...code.map((range) => `\`${text.slice(...range)}`),
    ...references.flatMap((link) => (link.kind === 'link' ? `[${link.text}` : [])),
  ];
}
