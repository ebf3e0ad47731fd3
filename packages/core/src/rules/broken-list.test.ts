import { PUBLISHES_HTML, testExamples } from '@docs-review/testkit/rule-examples';

const files = {
  'static/a.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'layouts/_shortcodes/note.html': '<div class="note">{{ .Inner | markdownify }}</div>',
  'layouts/_shortcodes/tip.html': '<div class="tip">\n\n{{ .Inner }}\n\n</div>',
  'layouts/_shortcodes/shot.html': '<img src="/a.svg" alt="">',
};
const STEPS = '1. Dig.\n2. Plant.\n3. Water.';

testExamples(
  'broken-list',
  { config: PUBLISHES_HTML, files },
  {
    'a code block at the margin': {
      page: '1. Dig:\n\n```sh\ndig\n```\n\n1. Plant.',
      at: [3],
      says: 'This code block is not indented under the list item above, so the numbering starts again after it. Indent it by 3 spaces',
    },
    'a code block with no blank lines around it': { page: '1. Dig:\n```sh\ndig\n```\n1. Plant.', at: [2] },
    'an image': { page: '1. Dig.\n\n![A hole](/a.svg)\n\n1. Plant.', at: [3], says: 'This image' },
    'a shortcode with text': {
      page: '1. Dig.\n\n{{< note >}}Mind the roots.{{< /note >}}\n\n1. Plant.',
      at: [3],
    },
    'a shortcode that prints Markdown': {
      page: '1. Dig.\n\n{{% tip %}}\nMind the roots.\n{{% /tip %}}\n\n1. Plant.',
      at: [3],
    },
    'a shortcode that prints an image': { page: '1. Dig.\n\n{{< shot >}}\n\n1. Plant.', at: [3] },
    'a comment': { page: '1. Dig.\n\n<!-- how deep? -->\n\n1. Plant.', at: [3], says: 'This comment' },
    'steps that end in a parenthesis': { page: '1) Dig:\n\n```sh\ndig\n```\n\n1) Plant.', at: [3] },
    'a step that starts with code': { page: '1. Dig:\n\n```sh\ndig\n```\n\n1. `plant` the fern.', at: [3] },
    'steps in a shortcode': {
      page: '{{% tip %}}\n1. Dig:\n\n```sh\ndig\n```\n\n1. Plant.\n{{% /tip %}}',
      at: [4],
    },
    'steps in a quotation': { page: '> 1. Dig:\n>\n> ```sh\n> dig\n> ```\n>\n> 1. Plant.', at: [3] },
    'an image whose address comes from a definition': {
      page: '1. Dig.\n\n![A hole][hole]\n\n1. Plant.\n\n[hole]: /a.svg',
      at: [3],
    },
    'each of two splits': {
      page: '1. Run this:\n\n```sh\ndig\n```\n\n1. Run this:\n\n```sh\nplant\n```\n\n1. Run this:\n\n```sh\nwater\n```',
      at: [3, 9],
    },
    'a callout': { page: '1. Dig.\n\n> Mind the roots.\n\n1. Plant.', at: [3] },
    'a table': { page: '1. Dig.\n\n| a | b |\n| - | - |\n| 1 | 2 |\n\n1. Plant.', at: [3] },
    'bullets that are indented too little': { page: '1. Fetch:\n  - a spade\n  - a can\n1. Dig.', at: [2] },
    'a block in a nested list': {
      page: '- In spring:\n\n  1. Dig:\n\n  ```sh\n  dig\n  ```\n\n  1. Plant.',
      at: [5],
      says: 'by 5 spaces',
    },
    'a block under the tenth step, which needs one more space': {
      before: '9. Dig.\n10. Plant:\n\n    ```sh\n    plant\n    ```\n\n11. Water.',
      page: '9. Dig.\n10. Plant:\n\n   ```sh\n   plant\n   ```\n\n11. Water.',
      at: [4],
      says: 'by 4 spaces',
    },
    'an indented shortcode whose lines come out at the margin': {
      page: '1. Dig:\n\n   {{% tip %}}\n   Mind the roots.\n   {{% /tip %}}\n\n1. Plant.',
      at: [3],
      says: '"tip"',
    },
    'a new block between steps that keep their numbers': {
      before: STEPS,
      page: '1. Dig.\n\n```sh\ndig\n```\n\n2. Plant.\n3. Water.',
      at: [3],
      says: 'splits the list in two',
    },
    'a new sentence and block that make the numbering start again': {
      before: '1. Dig.\n1. Plant.\n1. Water.',
      page: '1. Dig.\n\nFor example:\n\n```sh\ndig\n```\n\n1. Plant.\n1. Water.',
      at: [3],
    },
    'a new block with a sentence before it, between steps that keep their numbers': {
      before: STEPS,
      page: '1. Dig.\n\nFor example:\n\n```sh\ndig\n```\n\n2. Plant.\n3. Water.',
      at: [3],
    },
    'a paragraph that a change takes out of its bullet': {
      before: '- Dig.\n\n  Mind the roots of the tree.\n\n- Plant.',
      page: '- Dig.\n\nMind the roots of the tree.\n\n- Plant.',
      at: [3],
      says: 'no longer part of the item',
    },
    'a block that a change takes out of the last step': {
      before: '1. Dig.\n2. Plant:\n\n   ```sh\n   plant\n   ```',
      page: '1. Dig.\n2. Plant:\n\n  ```sh\n  plant\n  ```',
      at: [4],
    },

    'two procedures under their own headings are fine': {
      page: `## Spring\n\n${STEPS}\n\n## Autumn\n\n${STEPS}`,
    },
    'two procedures with a sentence between them are fine': {
      page: `${STEPS}\n\n\`\`\`sh\nrest\n\`\`\`\n\nIn autumn:\n\n${STEPS}`,
    },
    'two procedures with a rule between them are fine': { page: `${STEPS}\n\n---\n\n${STEPS}` },
    'two procedures that each count up from one are fine': {
      page: `${STEPS}\n\n![A hole](/a.svg)\n\n${STEPS}`,
    },
    'procedures in two callouts are fine': {
      page: `{{< note >}}\n${STEPS}\n{{< /note >}}\n\n{{< note >}}\n${STEPS}\n{{< /note >}}`,
    },
    'a change that makes two procedures of one is fine': {
      before: '1. Dig.\n2. Plant.\n3. Cut.\n4. Cover.',
      page: '1. Dig.\n2. Plant.\n\nIn autumn:\n\n1. Cut.\n2. Cover.',
    },
    'an old split with the right numbers is left alone when a step is reworded': {
      before: '1. Dig.\n\n```sh\ndig\n```\n\n2. Plant.',
      page: '1. Dig.\n\n```sh\ndig\n```\n\n2. Plant the fern.',
    },
    'a last bullet that a change makes into a paragraph is fine': {
      before: '- Dig a hole.\n- Then rest for a while.',
      page: '- Dig a hole.\n\nThen rest for a while.',
    },
    'a bullet that a change moves up a level is fine': {
      before: '- Tools\n  - A spade\n  - Some gloves',
      page: '- Tools\n  - A spade\n- Some gloves',
    },
    'blocks that are indented under their steps are fine': {
      page: '1. Dig:\n\n   ```sh\n   dig\n   ```\n\n   {{< shot >}}\n\n   <!-- how deep? -->\n\n1. Plant.',
    },
  },
);
