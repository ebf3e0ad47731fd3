import { testExamples } from '@docs-review/testkit/rule-examples';

const files = { 'content/ivy.md': '---\ntitle: Ivy\naliases: [/climber/]\n---\nIt climbs.\n' };

testExamples(
  'broken-link',
  { files },
  {
    'a link to no page': { page: 'Dig.\n\nSee [moss](/mos/).', at: [3] },
    'a reference link, at its definition': { page: 'See [moss][a].\n\n[a]: /lichen/', at: [3] },
    'an empty address': { page: 'See [moss]().', at: [1] },

    'a page, an alias and another site are fine': {
      page: '[a](../moss/) [b](/climber/) [c](https://example.net/none/)',
    },
  },
);
