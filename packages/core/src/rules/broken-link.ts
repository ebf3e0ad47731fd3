import { failedAssets } from './browser/visits.ts';
import type { Rule } from './engine/rule.ts';

export const brokenLink: Rule = {
  name: 'broken-link',
  severity: 'blocking',
  description: 'a link to nothing',
  check: { browser: ({ visits }) => failedAssets(visits, 'stylesheet', 'font') },
};
