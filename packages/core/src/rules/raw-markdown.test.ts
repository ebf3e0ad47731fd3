import { PUBLISHES_HTML, testExamples } from '@docs-review/testkit/rule-examples';

const files = {
  'layouts/_shortcodes/box.html': '<div class="box">{{ .Inner }}</div>',
  'layouts/_shortcodes/wrap.html': '<div class="wrap">\n{{ .Inner }}\n</div>',
  'layouts/_shortcodes/nb.html': '<span>{{ .Inner | markdownify }}</span>',
  'layouts/_shortcodes/caption.html': '<p>{{ .Get 0 }}</p>',
};
const one = (page, says?) => ({ page, at: [1], says });
const whenNew = (page, before = 'Dig.') => ({ before, page, at: [1] });

testExamples(
  'raw-markdown',
  { config: PUBLISHES_HTML, files },
  {
    'a heading attribute with no equals sign': one('## Fronds {since"2020"}\n\nGreen.', 'attribute'),
    'a heading id that is not closed': one('## Fronds {#fronds\n\nGreen.'),
    'a heading id with a space after its #': one('## Fronds {# fronds}\n\nGreen.'),
    'a heading id with a space in it': one('## Fronds{#green fronds!}\n\nGreen.'),
    'a heading id that is not at the end': one('## Fronds {#fronds} in spring\n\nGreen.'),
    'a heading with no space': one('###Roots\n\nDeep.', 'space after its # marks'),
    'a heading with no space, that starts with a number': one('##2. Roots\n\nDeep.'),
    'a heading with a wide space': one('##\u3000根\n\n深い。'),
    'a first-level heading with no space': one('#Roots and shoots\n\nDeep.'),
    'swapped brackets': one('See (the guide)[/moss/].', 'swapped'),
    'address and text swapped': one('See (https://example.net/)[the guide].', 'swapped'),
    'a space before the address': one('See [the guide] (#top).', 'between ] and ('),
    'a line break before the address': one('See [the guide]\n(/moss/) first.', 'between ] and ('),
    'a doubled parenthesis': one('See [the guide]((https://example.net/) first.', 'one ('),
    'a wide parenthesis': one('[ガイド]（/moss/）を見てください。', 'one ('),
    'a parenthesis the wrong way round': one('See [the guide])/moss/) first.', 'one ('),
    'no opening parenthesis': one('See [the guide]https://example.net/) first.', 'one ('),
    'no closing parenthesis': one('See [the guide](/moss/ for more on that.', 'Add the )'),
    'no opening bracket': one('See the guide](/moss/).', 'Add the ['),
    'no closing bracket': one('See [the guide(/moss/) first.', 'right before'),
    'words between the text and the address': one('See the [moss] guide(../moss/).', 'right before'),
    'a reference with no definition': one('See [the guide][guide].', 'definition'),
    'bold that is not closed': one('Set the **option to on.'),
    'bold that ends in a bracket before Korean': one('**설정(옵션)**을 켭니다.'),
    'bold around code before Chinese': one('请运行**`dig`**命令。'),
    'underscores for bold between CJK letters': one('これは__重要__です。'),
    'bold with a space inside': one('**Note: **dig first.'),
    'bold that ends in CJK punctuation': one('**注意：**先に掘ります。', 'punctuation'),
    'bold that starts with CJK punctuation': one('これは**「重要」**です。', 'punctuation'),
    'bold that ends in a colon before a letter': one('**Note:**dig first.'),
    'bold around a link beside CJK letters': one('これは**[苔](/moss/)**です。'),
    'emphasis across a shortcode tag': one('Open **My {{< nb >}}green garden**{{< /nb >}} now.', '"nb"'),
    'a backtick before a quotation mark': one('The default is `"sun,shade"', 'no partner'),
    'two backticks that are not closed': one('Write ``"depth": 2* in the file.'),
    'a backtick on a line of its own': { page: 'Dig the hole.\n`\nThen plant it.', at: [2] },
    'the line of an unpaired backtick': {
      page: 'Dig.\nSet `depth, and `width` first.\nUse the `slow` mode.',
      at: [2],
    },
    'a new underscore after code': whenNew('Its type is `string`_ here.'),
    'emphasis that a change turns into marks': whenNew(
      'It has _deep roots (_and more).',
      'It has _deep roots_ (and more).',
    ),
    'a link whose definition a change removes': whenNew(
      'See [moss] first.',
      'See [moss] first.\n\n[moss]: /moss/',
    ),
    'Markdown right after a tag': {
      page: '<div>\nSee [moss](/moss/).\n</div>',
      at: [2],
      says: 'no blank line',
    },
    "Markdown in a shortcode's argument": one('{{< caption "The **green** fern" >}}', 'argument'),
    'a shortcode that does not render its text': {
      page: '{{< box >}}\nSee [moss](/moss/) and **this** too.\n{{< /box >}}',
      at: ['layouts/_shortcodes/box.html:1'],
    },
    'a template that puts fences right after a tag, named once': {
      page: '{{% wrap %}}```sh\ndig\n```\n{{% /wrap %}}\n\nThen:\n\n{{% wrap %}}```sh\nplant\n```\n{{% /wrap %}}',
      at: ['layouts/_shortcodes/wrap.html:2'],
      says: '"wrap"',
    },
    'the same mistake twice, each at its own line': {
      page: '## Pea\n\n- Name: **Sweet {{< nb >}}pea 1**{{< /nb >}}\n\n## Pea\n\n- Name: **Sweet {{< nb >}}pea 1**{{< /nb >}}',
      at: [3, 7],
    },

    'braces in a heading are fine': {
      page: '## GET /plots/{id}\n\n## Use {name} here\n\n## The set {a, b}\n\n## Fronds {#fronds .green}\n\nGreen.',
    },
    'a tag, a channel and a directive are fine': {
      page: '#gardening\n\n#1 is moss.\n\n#include <b>this</b>\n\nAsk in ##ferns.',
    },
    'brackets in prose are fine': {
      page: 'Dig [optional] (see below), as [1] (2020) says. Call f(x)[0] on [a, b).',
    },
    'an optional argument is fine': { page: 'Run dig PLOT [DEPTH] near [moss].\n\n[moss]: /moss/' },
    'escaped marks are fine': { page: 'Write \\*\\*bold text\\*\\*, \\[text\\](/address/) or \\`code\\`.' },
    'a list of special characters is fine': {
      page: 'Avoid ~ ! ` * _ and #.\n\n| Sign | Name |\n| - | - |\n| ` | Accent |',
    },
    'stars for notes and arithmetic are fine': { page: 'Price* is 2 * 3, or 2**8.\n\n\\* Before tax.' },
    'a change that takes emphasis away is fine': {
      before: 'It has _deep roots_ and a [moss](/moss/) bed.',
      page: 'It has deep roots and a moss bed.',
    },
  },
);
