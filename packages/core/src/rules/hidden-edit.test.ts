import { testExamples } from '@docs-review/testkit/rule-examples';

const files = { 'layouts/_shortcodes/only.html': '{{ if eq (.Get 0) "fern" }}{{ .Inner }}{{ end }}' };
const before = 'Dig a hole.';

testExamples(
  'hidden-edit',
  { files },
  {
    'new text under a mistyped condition': {
      before,
      page: `${before}\n\n{{< only "fren" >}}Feed it in the spring.{{< /only >}}`,
      at: [3],
      says: 'Check the condition',
    },

    'new text that shows is fine': {
      before,
      page: `${before}\n\n{{< only "fern" >}}Water it every week.{{< /only >}}`,
    },
    'a new comment is fine': { before, page: `${before}\n\n<!-- Water it every week. -->` },
  },
);
