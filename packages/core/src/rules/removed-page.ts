import type { Rule } from './engine/rule.ts';

export const removedPage: Rule = {
  name: 'removed-page',
  severity: 'warning',
  description: 'a URL that a change takes away',
  check: {},
};
