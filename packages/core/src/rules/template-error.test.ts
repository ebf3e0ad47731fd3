import { testExamples } from '@docs-review/testkit/rule-examples';

const files = { 'layouts/_shortcodes/depth.html': '{{ printf "%s" .Page.Params.depth }}' };

testExamples(
  'template-error',
  { files },
  {
    'template code in Markdown': { page: 'Version {{ .Site.Params.version }} is out.', at: [1] },
    'a ref that is written as template code': {
      page: 'See [moss]({{ ref "/moss" }}).',
      at: [1],
      says: '{{< ref',
    },
    'a value that a shortcode lacks': { page: 'Dig a hole of {{< depth >}} for it.', at: [1] },

    "another product's template is fine": { page: 'The default is {{ .Name }}.' },
    'a page that explains the word ZgotmplZ is fine': { page: 'ZgotmplZ means that a value was unsafe.' },
  },
);
