import { PUBLISHES_HTML, testExamples } from '@docs-review/testkit/rule-examples';

const files = {
  'layouts/_shortcodes/fold.html': '<details><summary>More</summary>{{ .Inner | markdownify }}</details>',
};

testExamples(
  'swallowed-text',
  { config: PUBLISHES_HTML, files },
  {
    'a fence that the next block closes': {
      page: '```sh\ndig\n\nThen wait.\n\n```sh\nplant\n```\n\nDone.',
      at: [1],
      says: 'Add ``` after its last line',
    },
    'a fence with no language that the next block closes': {
      page: '```\ndig\n\nThen wait for the rain.\n\n```\nplant\n```\n\nDone.',
      at: [1],
    },
    'a fence that runs to the end of the page, over a heading': {
      page: 'Dig.\n\n```sh\ndig\n\n## Planting\n\nPut the fern in the hole.',
      at: [3],
    },
    'a fence that runs to the end of the page, over a plain sentence': {
      page: 'Dig.\n\n```sh\ndig\n\nPut the fern in the hole, and water it well.',
      at: [3],
    },
    'an open fence in a file with Windows line breaks': {
      page: '```\r\ndig\r\n\r\nThen wait for the rain.\r\n\r\n```\r\nplant\r\n```',
      at: [1],
    },
    'an open fence over Japanese text': { page: '```sh\ndig\n\n次に植えます。', at: [1] },
    'an open fence with line numbers': {
      page: '```sh {linenos=table}\ndig\n\nThen wait.\n\n```sh\nplant\n```',
      at: [1],
    },
    'an open fence in a shortcode': {
      page: '{{< fold >}}\n```sh\ndig\n\nThen wait for the rain.\n{{< /fold >}}\n\nDone.',
      at: [2],
    },
    'an open fence right above a heading': { page: '```sh\ndig\n## Planting\nPut it in.', at: [1] },
    'an open fence of YAML': {
      page: '```yaml\ndepth: 2\n\nThen read [the guide](/moss/).\n\n## Planting\n\nGently.',
      at: [1],
    },
    'an open fence of plain text, before another block': {
      page: '```text\ndone\n\nThen plant it:\n\n```sh\nplant\n```\n\nDone.',
      at: [1],
    },
    'an open fence of tildes': { page: '~~~sh\ndig\n\nThen wait.\n\n~~~sh\nplant\n~~~', at: [1] },
    'tildes that should close backticks': {
      page: '```sh\ndig\n~~~\n\nThen wait.',
      at: [3],
      says: 'does not close the code block that starts on line 4',
    },
    'tildes that should close backticks, before another block': {
      page: '```sh\ndig\n~~~\n\nThen wait.\n\n```sh\nplant\n```',
      at: [3],
    },
    'a closing fence that is too short': { page: '````sh\ndig\n```\n\nThen wait.', at: [3] },
    'a closing fence of two backticks': { page: '```sh\ndig\n``\n\nThen wait.', at: [3] },
    'a closing fence on the last line of the code': { page: '```sh\ndig```\n\nThen wait.', at: [2] },
    'a closing fence with words after it': { page: '```sh\ndig\n``` Then wait.\n\nDone.', at: [3] },
    'a closing fence that is indented too far': { page: '```sh\ndig\n    ```\n\nThen wait.', at: [3] },
    'an opening fence that is missing': {
      page: 'Run this:\n\ndig\n```\n\nThen read [the guide](/moss/).',
      at: [4],
    },
    'a fence in a step, left open over the rest of the step': {
      page: '1. Dig:\n\n   ```sh\n   dig\n\n   Then read [the guide](/moss/).\n\n2. Plant.\n\n```sh\nplant\n```',
      at: [3],
    },
    'a fence in a callout, left open': {
      page: '> Dig:\n>\n> ```sh\n> dig\n>\n> Then read [the guide](/moss/).\n\nDone.',
      at: [3],
    },
    'a fence indented by four spaces': {
      page: 'Dig.\n\n    ```sh\n    dig\n    ```',
      at: [3],
      says: 'indented too far',
    },
    'a fence indented by a tab': { page: 'Dig.\n\n\t```sh\n\tdig\n\t```', at: [3] },
    'a fence indented too far under its step': {
      page: '1. Dig:\n\n        ```sh\n        dig\n        ```\n\n2. Plant.',
      at: [3],
    },
    'a paragraph indented too far under its step': {
      page: '1. Dig.\n\n        See [moss](/moss/) for the **right** depth.\n\n2. Plant.',
      at: [3],
    },
    'a table indented too far': {
      page: 'Depths:\n\n    | Plant | Depth |\n    | --- | --- |\n    | Pea | 2 |',
      at: [3],
    },
    'a sentence that a change indents': {
      before: 'Dig.\n\nPut the fern in the hole.',
      page: 'Dig.\n\n    Put the fern in the hole.',
      at: [3],
    },
    'a list that a change indents': {
      before: 'You need:\n\n- a spade\n- a can of water',
      page: 'You need:\n\n    - a spade\n    - a can of water',
      at: [3],
    },
    'a fence in a shortcode that is rendered apart from its list': {
      page: '1. Dig.\n\n    {{< fold >}}\n\n    ```sh\n    dig\n    ```\n\n    {{< /fold >}}',
      at: [5],
      says: '"fold" renders its text apart',
    },
    'two blocks that a change joins around a sentence': {
      before: '```sh\ndig\n```\n\nIt prints this line:\n\n```\ndone\n```',
      page: '```sh\ndig\n\nIt prints this line:\n\ndone\n```',
      at: [1],
    },

    'fences shown inside a longer fence are fine': { page: '````\n```sh\ndig\n```\n````' },
    'fences shown inside tildes are fine': { page: '~~~md\n```sh\ndig\n```\n~~~' },
    'one opening fence shown inside a longer fence is fine': { page: '````sh\ncat <<END\n```sh\nEND\n````' },
    'Markdown in a closed block is fine': { page: '```\n## Title\n\nSee [moss](/moss/) and **this**.\n```' },
    'Markdown in a script is fine': {
      page: "```python\nprint('''\nSee [moss](/moss/).\n\nPut the fern in the hole.\n''')\n```",
    },
    'an indented block of code is fine': { page: 'Run this:\n\n    dig --deep\n    ls **/*.md' },
    'indented output in sentences is fine': { page: 'It prints:\n\n    The hole is deep enough now.' },
    'a last block that is left open, with only code in it, is fine': {
      page: 'Run this:\n\n```sh\ndig\n\n# Put the fern in the hole.\nplant',
    },
    'a traceback that underlines with tildes is fine': { page: '```\nx = a / b\n    ~~~\nError\n```' },
    'a sentence that a change makes into a comment is fine': {
      before: 'Dig the hole first.\n\n```sh\ndig\n```',
      page: '```sh\n# Dig the hole first.\ndig\n```',
    },
    'output that a change puts in a block of its own is fine': {
      before: 'It prints:\n\nThe hole is deep enough.',
      page: 'It prints:\n\n```\nThe hole is deep enough.\n```',
    },
  },
);
