import { PUBLISHES_HTML, testExamples } from '@docs-review/testkit/rule-examples';

const files = {
  'layouts/_shortcodes/note.html': '<div class="note">{{ .Inner }}</div>',
  'layouts/_shortcodes/tip.html': '<div class="tip">{{ .Inner | markdownify }}</div>',
  'layouts/_shortcodes/raw.html': '{{ .Inner }}',
  'layouts/_shortcodes/only.html': '{{ if false }}{{ .Inner }}{{ end }}',
  'layouts/_shortcodes/include.html': '{{ (site.GetPage (.Get 0)).Content }}',
  'content/parts/depth.md': '---\nbuild: {render: never}\n---\nDig.\n\n<div>Twenty centimetres.</div>\n',
};

const examples = {
  'a table': {
    page: 'Dig.\n\n<table>\n<tr><td>Depth</td></tr>\n</table>',
    at: [3],
    says: '<table> and its text',
  },
  'a placeholder': { page: 'Type <your-plot> here.', at: [1], says: 'Put it in backticks' },
  'a placeholder in a table': { page: '| a | b |\n| - | - |\n| Plot | <name> |', at: [3] },
  'a placeholder in a heading': { page: '## Dig <plot>\n\nGently.', at: [1] },
  "a placeholder with an element's name": { page: 'Type <label> here.', at: [1], says: 'backticks' },
  'a type with a parameter': { page: 'It returns a List<String> of plots.', at: [1] },
  'a line break in a cell': { page: '| a | b |\n| - | - |\n| Pea | Cool<br>Dry |', at: [3] },
  'an image': { page: 'Dig.\n\n<img src="/a.svg" alt="A hole">', at: [3] },
  'a frame': { page: 'Watch.\n\n<iframe src="/moss/"></iframe>', at: [3] },
  'a link': { page: 'See <a href="/moss/">moss</a>.', at: [1] },
  'a sentence on the line of a comment': {
    page: 'Dig.\n\n<!-- check --> Mind the roots of the tree.',
    at: [3],
  },
  'a comment that is never closed': { page: 'Dig.\n\n<!-- check\n\nMind the roots of the tree.', at: [3] },
  'HTML in a shortcode that renders its text': {
    page: '{{< tip >}}\nType <plot> here.\n{{< /tip >}}',
    at: [2],
  },
  'HTML in an include': { page: '{{< include "/parts/depth" >}}', at: ['content/parts/depth.md:6'] },
  'a note whose template is HTML': {
    page: 'Dig.\n\n{{% note %}}Mind the roots.{{% /note %}}',
    at: ['layouts/_shortcodes/note.html:1'],
    says: 'and the text inside it',
  },
  'a shortcode that is called the wrong way': {
    page: 'Dig.\n\n{{% tip %}}Mind the roots.{{% /tip %}}',
    at: [3],
    says: 'Call it with {{< >}}',
  },

  'comments are fine': {
    page: 'Dig. <!-- how deep? -->\n\n<!--\n<table><tr><td>Old</td></tr></table>\n-->\n\n<!--more-->\n\nPlant.',
  },
  'HTML in code is fine': {
    page: '<!-- a -->\n\nType `<plot>`.\n\n```html\n<div>a</div>\n```\n\n    <p>b</p>',
  },
  'escaped brackets and addresses are fine': {
    page: '<!-- a -->\n\nType \\<plot> or &lt;bed&gt; if a < b. See <https://example.net/> or <me@example.net>.',
  },
  "a link's address in brackets is fine": {
    page: '<!-- a -->\n\nSee [moss](</moss/>) and [this][a].\n\n[a]: <https://example.net/>',
  },
  'HTML that a shortcode passes through is fine': {
    page: '<!-- a -->\n\n{{< raw >}}<table><tr><td>Depth</td></tr></table>{{< /raw >}}',
  },
  'HTML that a shortcode leaves out is fine': {
    page: '<!-- a -->\n\nDig. {{% only %}}Type <plot> here.{{% /only %}}',
  },
};

testExamples('omitted-html', { files }, examples);
// A minifier takes out the comment that Hugo leaves in the place of HTML.
testExamples('omitted-html', { files, config: '[minify]\nminifyOutput = true\n' }, examples);

testExamples(
  'omitted-html',
  { files, config: PUBLISHES_HTML },
  {
    'a placeholder that the browser takes for a tag': { page: 'Type <your-plot> here.', at: [1] },
    'published HTML is fine': {
      page: 'Press <kbd>Enter</kbd>.<br>\n\n<div>Dig.</div>\n\n<plot-map></plot-map>',
    },
  },
);
