import type { Rule } from './engine/rule.ts';

export const aliasLink: Rule = {
  name: 'alias-link',
  severity: 'info',
  description: 'a link in a spec that only redirects',
  check: {},
};
