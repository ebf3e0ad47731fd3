import { failedAssets } from './browser/visits.ts';
import type { Rule } from './engine/rule.ts';
import { deadEnd, missedPrefix } from './links/link-fault.ts';

export const brokenImage: Rule = {
  name: 'broken-image',
  severity: 'blocking',
  description: 'a missing image',
  check: {
    link: (subject) =>
      subject.link.kind === 'image' ? deadEnd(subject, 'The image ', 'Add it, or correct the address.') : [],
    strays: (subject) => missedPrefix(subject, ({ kind }) => kind === 'image', 'warning', 'image'),
    browser: ({ visits }) => failedAssets(visits, 'image'),
  },
};
