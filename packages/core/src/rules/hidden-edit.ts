import type { Phrase } from '../change/new-prose.ts';
import { collapseWhitespace, count, shortened } from '../text/plain.ts';
import type { Rule } from './engine/rule.ts';

const MAX_SHOWN_LENGTH = 120;
/** Lines that are this close are one passage, with its blank lines between them. */
const SAME_PASSAGE = 2;

export const hiddenEdit: Rule = {
  name: 'hidden-edit',
  severity: 'warning',
  description: 'new text in the source that no page shows',
  check: {
    edit: ({ file, pages, unseen }) =>
      unseen
        .filter(({ line }, at) => line - (unseen[at - 1]?.line ?? -Infinity) > SAME_PASSAGE)
        .map((phrase) => ({
          message: messageFor(phrase, pages.length),
          url: pages[0],
          ...(pages.length > 1 && { pages }),
          file,
          line: phrase.line,
          excerpt: quoted(phrase.text),
        })),
  },
};

function messageFor({ inside }: Phrase, pages: number): string {
  const where =
    pages === 1
      ? 'does not show on its page'
      : `shows on none of the ${count(pages, 'page')} that use this file`;
  const stale = 'the site was built after this edit.';
  const advice = inside
    ? `Check the condition in ${quoted(inside)}, and that ${stale}`
    : `Check that ${stale}`;
  return `This new text ${where}. ${advice}`;
}

function quoted(text: string): string {
  return shortened(collapseWhitespace(text), MAX_SHOWN_LENGTH);
}
