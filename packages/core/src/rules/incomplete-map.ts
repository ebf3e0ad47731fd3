import type { Rule } from './engine/rule.ts';

const ADAPTER = 'This content adapter makes pages that cannot be known without building the site.';

export const incompleteMap: Rule = {
  name: 'incomplete-map',
  severity: 'warning',
  description: 'pages that cannot be known without a build',
  check: {
    map: ({ site, files }) => [
      ...site.hugo.gaps,
      ...files
        .filter((file) => file.endsWith('_content.gotmpl') && site.content.has(file))
        .map((file) => ({ message: ADAPTER, file })),
    ],
  },
};
