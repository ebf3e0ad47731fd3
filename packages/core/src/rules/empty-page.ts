import type { Block, RenderedPage } from '../page/rendered-page.ts';
import { browserFault, scriptErrors } from './browser/visits.ts';
import type { Rule } from './engine/rule.ts';

/** Hugo makes these whether or not there is anything to put in them. */
const HUGOS_OWN = /\/(?:tags\/|categories\/|404\.html)$/;
const ADVICE = 'Write its body, or check its source and its layout.';

export const emptyPage: Rule = {
  name: 'empty-page',
  severity: 'blocking',
  description: 'a page with no content',
  check: {
    page({ page: { hasBody, blocks, ignored }, url, site }) {
      if (hasBody) return [];
      if (blocks.length === 0) return [{ message: `The page has no content. ${ADVICE}`, ignored }];
      if (HUGOS_OWN.test(url) || site.targetAt(url)?.kind === 'list') return [];
      return [{ severity: 'warning', message: `The page has only a heading. ${ADVICE}`, ignored }];
    },
    barePage({ page, others }) {
      const openings = others.map(
        (other) => new Set([...other.blocks, ...other.around].map((block) => openingOf(block, other))),
      );
      const isCommon = (block: Block): boolean =>
        openings.every((ofOther) => ofOther.has(openingOf(block, page)));
      const isOwn = (block: Block): boolean =>
        block.tag !== 'h1' && !page.title.includes(block.text.trim() || '\0') && !isCommon(block);
      const hasOwnElement = [...page.elements].some(
        (name) => !others.some(({ elements }) => elements.has(name)),
      );
      if (others.length === 0 || hasOwnElement || page.blocks.some(isOwn)) return [];
      const message = `The page has only a heading and the text that every page has. ${ADVICE}`;
      return [{ severity: 'warning', message, ignored: page.ignored }];
    },
    browser: ({ visits }) =>
      visits
        .filter(({ isBlank }) => isBlank)
        .map((visit) => browserFault('The page is blank in the browser.', visit, scriptErrors(visit))),
  },
};

/** Text that every page has may hold the page's heading, and go on with a date or a product's name. */
function openingOf({ text, references }: Pick<Block, 'text'> & Partial<Block>, page: RenderedPage): string {
  const heading = page.blocks.find(({ tag }) => tag === 'h1')?.text.trim() ?? '';
  return text.replace(heading, '').match(/\S+/g)?.slice(0, 2).join(' ') ?? references?.[0]?.href ?? '';
}
