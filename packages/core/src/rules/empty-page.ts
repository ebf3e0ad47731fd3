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
    browser: ({ visits }) =>
      visits
        .filter(({ isBlank }) => isBlank)
        .map((visit) => browserFault('The page is blank in the browser.', visit, scriptErrors(visit))),
  },
};
