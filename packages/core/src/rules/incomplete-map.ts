import { isContentAdapter } from '../hugo/content-tree.ts';
import type { Rule } from './engine/rule.ts';

const ADAPTER = 'This content adapter makes pages that cannot be known without building the site.';

export const incompleteMap: Rule = {
  name: 'incomplete-map',
  severity: 'warning',
  description: 'pages that cannot be known without a build',
  check: {
    map: ({ site, files, isSiteWide }) => [
      // An edit to a few pages is reviewed whole, whatever else is out of sight.
      ...site.hugo.gaps.map((gap) => (isSiteWide ? gap : { ...gap, severity: 'info' as const })),
      ...files
        .filter((file) => isContentAdapter(file) && site.content.has(file))
        .map((file) => ({ message: ADAPTER, file })),
    ],
  },
};
