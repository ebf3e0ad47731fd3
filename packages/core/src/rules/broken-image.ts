import { failedAssets } from './browser/visits.ts';
import type { Rule } from './engine/rule.ts';

export const brokenImage: Rule = {
  name: 'broken-image',
  severity: 'blocking',
  description: 'a missing image',
  check: { browser: ({ visits }) => failedAssets(visits, 'image') },
};
