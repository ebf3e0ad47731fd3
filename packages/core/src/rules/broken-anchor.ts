import type { Rule } from './engine/rule.ts';

export const brokenAnchor: Rule = {
  name: 'broken-anchor',
  severity: 'warning',
  description: 'a link to a missing heading',
  check: {},
};
