import { testExamples } from '@docs-review/testkit/rule-examples';

testExamples(
  'broken-anchor',
  {},
  {
    'a heading that another page lacks': { page: 'See [shade](/moss/#shades).', at: [1], says: '#shade' },
    'a heading that this page lacks': { page: 'Dig.\n\nSee [below](#planting).', at: [3] },

    'headings that exist, and the top of the page, are fine': {
      page: '[a](/moss/#shade) [b](#roots) [c](#)\n\n## Roots\n\nDeep.',
    },
  },
);
