import type { Rule } from './engine/rule.ts';

export const overflow: Rule = {
  name: 'overflow',
  severity: 'warning',
  description: 'a page that scrolls sideways',
  check: {
    browser({ visits }) {
      const wide = visits.filter((visit) => visit.overflow !== undefined);
      if (wide.length === 0) return [];
      const message = `The page scrolls sideways at ${wide.map(({ viewport }) => viewport.name).join(' and ')} width.`;
      const { selector, excerpt } = wide[0]?.overflow ?? {};
      // One rule of a style sheet makes the same kind of element too wide on every page, whatever its words.
      return [{ message, excerpt, evidence: { kind: 'browser', cause: selector } }];
    },
  },
};
