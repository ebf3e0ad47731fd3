import { testExamples } from '@docs-review/testkit/rule-examples';

const files = {
  'layouts/_shortcodes/pot.html': 'pot',
  'layouts/contents.html':
    '<title>A</title><nav>{{ .TableOfContents }}</nav><main><h1>A</h1>{{ .Content }}</main>',
};

testExamples(
  'raw-shortcode',
  { files },
  {
    "a shortcode in a heading's id": {
      page: 'Dig.\n\n## Clean the {{< pot >}}\n\nRinse it.',
      at: [3],
      says: 'placeholder',
    },
    'a heading that is only a shortcode': {
      page: 'Dig the hole.\n\n## {{< pot >}}\n\nRinse it well.',
      at: [3],
    },
    'a shortcode in the table of contents': {
      page: '---\nlayout: contents\n---\n## Clean the {{< pot >}} {#clean}\n\nRinse it.',
      at: [4],
    },
    'a shortcode in a title': {
      page: '---\ntitle: The {{< pot >}}\n---\nRinse it.',
      at: [2],
      says: 'front matter',
    },
    'a space between the braces and the bracket': {
      page: 'Clean the {{ < pot >}}.',
      at: [1],
      says: 'mistyped',
    },
    'one brace': { page: 'Clean the {% pot %}}.', at: [1] },
    'an escaped shortcode': { page: 'Clean the {{</* pot */>}}.', at: [1], says: 'escaped' },

    'a heading with an id of its own is fine': { page: '## Clean the {{< pot >}} {#clean}\n\nRinse it.' },
    'a heading with {{% %}} is fine': { page: '## Clean the {{% pot %}}\n\nRinse it.' },
    'a shortcode that is shown as code is fine': {
      page: 'Write `{{</* pot */>}}`.\n\n```\n{{%/* pot */%}}\n```',
    },
  },
);
