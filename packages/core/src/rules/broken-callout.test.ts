import { PUBLISHES_HTML, testExamples } from '@docs-review/testkit/rule-examples';

const files = {
  'layouts/_markup/render-blockquote-alert.html': '<div class="alert {{ .AlertType }}">{{ .Text }}</div>',
  'layouts/_shortcodes/note.html': '<div class="note">{{ .Inner | markdownify }}</div>',
};
const NOTE = '> [!NOTE]\n> Mind the roots.\n>\n> They run far from the tree.';

testExamples(
  'broken-callout',
  { config: PUBLISHES_HTML, files },
  {
    'a paragraph that loses its mark': {
      before: NOTE,
      page: '> [!NOTE]\n> Mind the roots.\n\nThey run far from the tree.',
      at: [4],
      says: 'Start each of its lines with ">"',
    },
    'a blank line that loses its mark': {
      before: NOTE,
      page: '> [!NOTE]\n> Mind the roots.\n\n> They run far from the tree.',
      at: [4],
    },
    'a code block that loses its marks': {
      before: '> [!NOTE]\n> Run this:\n> ```sh\n> dig\n> ```',
      page: '> [!NOTE]\n> Run this:\n```sh\ndig\n```',
      at: [3],
    },
    'all the text, after a blank line below the type': {
      before: '> [!NOTE]\n> Mind the roots of the tree.',
      page: '> [!NOTE]\n\nMind the roots of the tree.',
      at: [3],
    },
    'a callout that becomes a quotation and loses its end': {
      before: NOTE,
      page: '> **Note:** Mind the roots.\n\nThey run far from the tree.',
      at: [3],
    },
    'an end tag that moves up': {
      before: '{{< note >}}\nMind the roots.\n\nThey run far from the tree.\n{{< /note >}}',
      page: '{{< note >}}\nMind the roots.\n{{< /note >}}\n\nThey run far from the tree.',
      at: [3],
      says: 'Move its end tag',
    },

    'a callout that is taken away whole is fine': {
      before: NOTE,
      page: 'Mind the roots.\n\nThey run far from the tree.',
    },
    'new text after a callout is fine': { before: NOTE, page: `${NOTE}\n\nThen dig.` },
    'a callout that changes its type is fine': { before: NOTE, page: NOTE.replace('NOTE', 'WARNING') },
    'a callout that becomes two is fine': {
      before: NOTE,
      page: '> [!NOTE]\n> Mind the roots.\n\n> [!TIP]\n> They run far from the tree.',
    },
  },
);
