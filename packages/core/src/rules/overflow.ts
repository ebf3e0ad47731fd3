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
      return [{ message, excerpt: wide[0]?.overflow, evidence: { kind: 'browser' } }];
    },
  },
};
