import { PUBLISHES_HTML, testExamples } from '@docs-review/testkit/rule-examples';

const files = {
  'layouts/_shortcodes/cards.html': '<div class="cards">\n\n    <p>Soft and green.</p>\n\n</div>\n',
  'layouts/_shortcodes/list.html': '<ul>\n{{ range slice "Moss" }}\n    <li>{{ . }}</li>\n{{ end }}\n</ul>\n',
  'layouts/_shortcodes/badge.html': '<span class="badge">2.9</span>',
  'layouts/_shortcodes/teaser.html':
    '{{ with site.GetPage "/beds" }}\n{{ .Content | markdownify }}\n{{ end }}',
  'layouts/_shortcodes/beds.html': '<div>\n\t\n\t\n\t<h3 id="moss"><a href="/moss/">Moss</a></h3>\n</div>',
  'content/beds.md': '---\ntitle: Beds\n---\n{{< beds >}}\n',
};

testExamples(
  'escaped-html',
  { config: PUBLISHES_HTML, files },
  {
    "a shortcode's indented HTML": {
      page: 'Pick.\n\n{{% cards %}}',
      at: ['layouts/_shortcodes/cards.html:3'],
      says: '"cards"',
    },
    'indented HTML after a template action': {
      page: 'Pick.\n\n{{% list %}}',
      at: ['layouts/_shortcodes/list.html:3'],
    },
    "a shortcode that renders another page's HTML again": {
      page: 'Pick.\n\n{{< teaser >}}',
      at: ['layouts/_shortcodes/teaser.html:2'],
    },
    'a call that is indented too far': {
      page: 'Pick.\n\n    {{% badge %}}',
      at: [3],
      says: 'the call is indented',
    },
    'HTML that is indented after a blank line': {
      page: '<div>\n\n    <p>Soft and green.</p>\n\n</div>',
      at: [3],
    },
    "a shortcode's HTML in code": { page: 'Run `pull fern:{{% badge %}}` now.', at: [1], says: '"badge"' },
    'the end of a comment': { page: 'Dig.\n\n-->', at: [3] },
    'the end of a comment after a word': { page: 'Dig.\n\nCheck the depth-->', at: [3] },
    'a comment inside a comment': { page: '<!-- Old.\n<!-- Older. -->\nDig. -->\n\nPlant.', at: [3] },
    'the start of a comment in a sentence': { page: 'Dig. <!-- how deep?\n\nPlant.', at: [1] },
    'an entity that is escaped twice': { page: 'Sun &amp;amp; shade.', at: [1] },

    'an arrow is fine': { page: 'Choose File --> Open, and then Edit -->\nCopy.' },
    'an indented example of HTML is fine': { page: 'Write this:\n\n    <p>Soft and green.</p>' },
    'the same shortcode called with {{< >}} is fine': { page: 'Pick.\n\n{{< cards >}}' },
    'a shortcode that is shown in a block of HTML is fine': {
      page: 'It prints:\n\n```html\n{{< cards >}}\n```',
    },
  },
);
