import { PUBLISHES_HTML, testExamples } from '@docs-review/testkit/rule-examples';

const files = {
  'layouts/_shortcodes/pick.html': '{{- .Get 0 -}}',
  'layouts/_shortcodes/name.html': 'Fern\n',
  'layouts/_shortcodes/only.html': '{{ if false }}{{ .Inner }}{{ end }}',
};
const HEAD = '| Plant | Note | Days |\n| --- | --- | --- |\n';

testExamples(
  'broken-table',
  { config: PUBLISHES_HTML, files },
  {
    'a row wrapped inside a cell': {
      page: `${HEAD}| Pea | Keep it cool.\nNever soak it. | 9 |`,
      at: [4],
      says: 'Join the two lines',
    },
    'a row wrapped inside its last cell': {
      page: `${HEAD}| Pea | Cool | nine or\nten |\n| Bean | Warm | 6 |`,
      at: [4],
    },
    'a row wrapped before a pipe': {
      page: `${HEAD}| Pea | Keep it cool.\n| 9 |\n| Bean | Warm | 6 |`,
      at: [4],
    },
    'a row wrapped after a pipe': { page: `${HEAD}| Pea |\nKeep it cool. | 9 |`, at: [4] },
    'a row wrapped onto three lines': {
      page: `${HEAD}| Pea | Keep it cool.\nNever soak it.\nSow it thin. | 9 |`,
      at: [4],
    },
    'a row wrapped in a table with no outer pipes': {
      page: 'Plant | Note | Days\n--- | --- | ---\nPea | Keep it cool.\nNever soak it. | 9',
      at: [4],
    },
    'a row wrapped onto a line that starts with a tag': {
      page: `${HEAD}| Pea | Keep it cool.\n<br>Never soak it. | 9 |`,
      at: [4],
    },
    'a row wrapped onto a line that starts with a shortcode': {
      page: `${HEAD}| Pea | Keep it cool.\n{{< pick "Never" >}} soak it. | 9 |`,
      at: [4],
    },
    'a row wrapped in a table under a step': {
      page: '1. Pick:\n\n   | Plant | Note |\n   | --- | --- |\n   | Pea | Keep it cool.\n   Never soak it. |',
      at: [6],
    },
    'a list in a cell': {
      page: `${HEAD}| Pea | Pick one:\n- shade\n- sun | 9 |\n| Bean | Warm | 6 |`,
      at: [3],
    },
    'a sentence right below the table': {
      page: `${HEAD}| Pea | Cool | 9 |\nSow them in spring.`,
      at: [4],
      says: 'blank line',
    },
    'a pipe in backticks': { page: `${HEAD}| Pea | \`sun|shade\` | 9 |`, at: [3], says: 'write \\|' },
    'a doubled pipe': { page: `${HEAD}| Pea || Cool | 9 |`, at: [3] },
    'a lost cell that holds only a symbol': { page: `${HEAD}| Pea | sun | shade | ✓ |`, at: [3] },
    'a lost cell that repeats the one before it': { page: `${HEAD}| Pea | sun | 9 | 9 |`, at: [3] },
    'two rows on one line': {
      page: `${HEAD}| Pea | Cool | 9 | | Bean | Warm | 6 |`,
      at: [3],
      says: 'two rows',
    },
    'a note after the last pipe': {
      page: `${HEAD}| Pea | Cool | 9 | Sow it thin.`,
      at: [3],
      says: "after this row's last |",
    },
    'a blank line between rows': {
      page: `${HEAD}| Pea | Cool | 9 |\n\n| Bean | Warm | 6 |`,
      at: [5],
      says: 'Remove the blank line',
    },
    'a comment between rows': {
      page: `${HEAD}| Pea | Cool | 9 |\n<!-- more -->\n| Bean | Warm | 6 |`,
      at: [4],
      says: 'This comment',
    },
    'a shortcode around a row': {
      page: `${HEAD}{{% only %}}| Pea | Cool | 9 |{{% /only %}}\n| Bean | Warm | 6 |`,
      at: [3],
      says: '"only"',
    },
    'a shortcode that prints a line break in a cell': {
      page: `${HEAD}| Pea | Cool | 9 |\n| Kale | Cold | 7 |\n| Oat | Dry | {{% name %}}\n| Bean | Warm | 6 |`,
      at: ['layouts/_shortcodes/name.html:1'],
    },
    'a header with more cells than the row below it': {
      page: '| Plant | Note | Days |\n| --- | --- |\n| Pea | Cool | 9 |',
      at: [1],
      says: 'its header has 3 cells',
    },
    'a row that a change cuts off from a table with no outer pipes': {
      before: 'Plant | Note\n--- | ---\nPea | Cool\nBean | Warm',
      page: 'Plant | Note\n--- | ---\nPea | Cool\n\nBean | Warm',
      at: [5],
    },
    'a wrapped row in a callout': {
      page: '> | Plant | Note |\n> | --- | --- |\n> | Pea | Keep it cool.\n> Never soak it. |',
      at: [4],
    },
    'a wrapped row in Japanese': { page: `${HEAD}| 豆 | 涼しく保つ。\n浸さない。 | 9 |`, at: [4] },
    'a wrapped header': { page: '| Plant | Note on\nits care |\n| --- | --- |\n| Pea | Cool |', at: [2] },
    'no row of dashes': { page: '| Plant | Note |\n| Pea | Cool |', at: [1] },

    'escaped pipes are fine': { page: `${HEAD}| Pea | \`sun\\|shade\` or a &#124; | 9 |` },
    'a pipe in a shortcode is fine': { page: `${HEAD}| Pea | {{< pick "sun|shade" >}} | 9 |` },
    'short rows and an empty extra cell are fine': {
      page: `${HEAD}| **Pulses** |\n| Pea | Cool |\n| Bean | Warm | 6 | |`,
    },
    'rows with no last pipe are fine': { page: `${HEAD}| Pea | Cool | 9\n| Bean | Warm\n| Kale | Cold | 7` },
    'a comment after the last pipe is fine': { page: `${HEAD}| Pea | Cool | 9 | <!-- check this -->` },
    'a table that is shown as code is fine': {
      page: `\`\`\`md\n${HEAD}| Pea | a | b | c |\n\`\`\`\n\n${HEAD}| Pea | a | b |`,
    },
  },
);
