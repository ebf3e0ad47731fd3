import type { Rule } from './engine/rule.ts';
import { linkFault } from './links/link-fault.ts';

export const aliasLink: Rule = {
  name: 'alias-link',
  severity: 'info',
  description: 'a link in a spec that only redirects',
  check: {
    link(subject) {
      const { link, verdict } = subject;
      if (link.origin !== 'spec' || verdict.status !== 'redirected') return [];
      const message = `${link.href} redirects. Link to ${verdict.suggestion} instead.`;
      return [{ ...linkFault(subject, message), severity: 'info' }];
    },
  },
};
