import { readFileSync } from 'node:fs';
import { folderWith, PROJECT_ROOT } from '@docs-review/testkit/files';
import { DomUtils, parseDocument } from 'htmlparser2';
import MarkdownIt from 'markdown-it';
import { describe, expect, it } from 'vitest';
import { Root } from '../input/root.ts';
import { openSite } from '../hugo/site.ts';
import { escapeRegExp } from '../text/plain.ts';
import { changesAppearance } from './appearance.ts';
import { changedLines, plainText } from './changed-lines.ts';
import { checkOutput } from './check-output.ts';
import { BUILT_IN_CHECKLIST, CHECKLIST_FILE } from './checklist.ts';
import { htmlReport } from './html/report.ts';
import { skippedReview } from './review.ts';
import { reviewLines } from './terminal.ts';

const block = (shape, text, more) => ({ shape, text, within: [], addresses: [], ...more });
const picture = (height) => ({ file: 'screenshots/a.png', width: 1280, height });

/** A review in which every part that a contributor controls is `text`. */
function reviewOf(text, times = 1) {
  const url = `/${text}/`;
  const finding = {
    rule: 'raw-markdown',
    severity: 'warning',
    message: text,
    excerpt: text,
    file: text,
    url,
    cause: { file: text, line: 1 },
    fix: { file: text, line: 2, find: text, replace: text },
  };
  const changes = [
    (end) => block('paragraph', `${text} ${end}`, { within: [text + end], addresses: [text + end] }),
    (end) => block('code', `${text} ${end}`),
    (end) => block('row', text, { cells: [text, end], header: [text, `${text}!`] }),
  ].map((side) => ({
    kind: 'text',
    pages: [url],
    heading: text,
    file: text,
    line: 1,
    anchors: { [url]: text },
    blocks: { before: [side('old')], after: [side('new')] },
    notes: [text],
  }));
  const screenshots = [
    {
      viewport: 'desktop',
      before: picture(900),
      after: picture(901),
      difference: picture(901),
      changedPixels: 1280,
    },
  ];
  const page = {
    url,
    product: text,
    reason: 'shared',
    via: text,
    screenshots,
  };
  const [findings, pages, notes] = [finding, page, text].map((one) => Array(times).fill(one));
  const commit = { sha: 'abc1234', proof: text };
  return {
    depth: 'pages',
    preview: text,
    linkBase: 'https://preview.example/',
    removed: [{ url: `${url}gone/`, file: text, why: text }],
    unpublished: [{ file: text, why: text }],
    comparison: {
      pages: [{ url, status: 'moved', from: url }],
      changes: Array(times).fill(changes).flat(),
      siteChanges: [{ kind: 'menu', description: text, samples: [url] }],
    },
    baseline: text,
    commit,
    pages,
    total: times,
    findings,
    existing: findings,
    fixed: findings,
    notes,
  };
}

function elementsOf(html) {
  return DomUtils.findAll(() => true, parseDocument(html).children).map(({ name, attribs }) => [
    name,
    ...Object.keys(attribs),
  ]);
}

function rendered(review) {
  const { summary, text } = checkOutput(review, { checklist: '' });
  return new MarkdownIt({ html: true, linkify: true }).render(`${summary}\n\n${text}`);
}

const MARKUP = '"><img src=x onerror=a()></details> `` [a](https://other.example) **b**\n\n# c | ``` <!--';

describe.each([
  [
    'the terminal',
    (review) =>
      reviewLines(review)
        .map((line) =>
          [line]
            .flat()
            .map((piece) => piece.text ?? piece)
            .join(''),
        )
        .join('\n'),
  ],
  ['the check run', (review) => rendered(review)],
  ['the HTML report', (review) => /<main>.*<\/main>/s.exec(htmlReport(review))[0]],
])('%s', (_, format) => {
  const review = {
    ...skippedReview(undefined, [
      {
        rule: 'broken-anchor',
        severity: 'blocking',
        message: 'The heading is gone.',
        url: '/fern/',
        file: 'content/fern.md',
        line: 7,
        excerpt: 'watering moss',
        cause: { file: 'content/moss.md', line: 4 },
        fix: { file: 'content/fern.md', line: 7, find: 'watering', replace: 'misting' },
      },
    ]),
    depth: 'builds',
    linkBase: 'https://preview.example/pr-1',
    comparison: {
      pages: [{ url: '/moss/', status: 'changed' }],
      siteChanges: [],
      changes: [
        {
          kind: 'text',
          pages: ['/moss/'],
          heading: 'Care',
          file: 'content/moss.md',
          line: 9,
          anchors: { '/moss/': 'care' },
          blocks: { before: [block('item', 'Water it daily.')], after: [block('item', 'Water it weekly.')] },
          notes: [],
        },
      ],
    },
  };

  it('has the finding with its cause and fix, and then the change with a link to its heading', () => {
    const order = [
      'The heading is gone.',
      'The page shows',
      'watering moss',
      'Caused by',
      'content/moss.md:4',
      'Fix',
      'misting',
      'List item changed',
      'Care',
      'daily',
      'weekly',
      'https://preview.example/pr-1/moss/#care',
    ];
    expect(format(review)).toMatch(new RegExp(order.map(escapeRegExp).join('.*'), 's'));
  });

  it('tells once of the links to one heading, with every line in order', () => {
    const findings = [30, 7, 12].map((line) => ({
      ...review.findings[0],
      link: '#old-id',
      fix: undefined,
      line,
    }));
    const text = format({ ...review, findings });
    expect(text.match(/The heading is gone|The same in 2 other places|fern\.md:\d+/g)).toHaveLength(5);
    expect(text).toMatch(/fern\.md:7.*The same in 2 other places.*fern\.md:12.*fern\.md:30/s);
  });
});

describe("the check run's text", () => {
  it("shows a page's text as text", () => {
    expect(elementsOf(rendered(reviewOf(MARKUP)))).toEqual(elementsOf(rendered(reviewOf('plain'))));
  });

  it('notes the size of a page that is one pixel taller', () => {
    expect(rendered(reviewOf('plain'))).toContain('0.1% of pixels differ, size 1280 × 901 (was 1280 × 900)');
  });

  it.each([1, 30, 400, 70_000])(
    "fits GitHub's limit when each part is %i characters of Japanese",
    (length) => {
      const output = checkOutput(reviewOf('語'.repeat(length), length > 1000 ? 3 : 2000), {
        checklist: '- 語\n'.repeat(20_000),
      });
      for (const part of [output.summary, output.text]) {
        expect(Buffer.byteLength(part)).toBeLessThanOrEqual(65_535);
        expect(part).toMatch(/cut/i);
      }
    },
  );
});

describe('the HTML report', () => {
  it('can be filtered by the product of a page that has a finding and did not change', () => {
    const html = htmlReport({
      ...reviewOf('plain'),
      pages: [{ url: '/a/', product: 'Agent', screenshots: [] }],
      productAt: () => 'Server',
    });
    expect(html).toContain('<option value="Server">');
    expect(html).toMatch(/class="card finding[^>]*data-products="\[&quot;Server&quot;\]"/);
  });

  it("shows a page's text as text", () => {
    const html = htmlReport(reviewOf(MARKUP));
    expect(elementsOf(html)).toEqual(elementsOf(htmlReport(reviewOf('plain'))));
    expect(DomUtils.textContent(DomUtils.getElementsByTagName('pre', parseDocument(html))[0])).toBe(MARKUP);
  });
});

it.each([
  ['b\nc', 'a\nb\nc', [], ['a']],
  ['a\nb', 'a\nb\nc', [], ['c']],
  ['a\nb\nc', 'a\nb', ['c'], []],
  ['a\nb', 'a\n  b', ['b'], ['  b']],
])('in code that goes from %j to %j, only the lines that differ are shown', (old, now, removed, added) => {
  const { before, after } = changedLines({
    blocks: { before: [block('code', old)], after: [block('code', now)] },
  });
  expect([before.map(plainText), after.map(plainText)]).toEqual([removed, added]);
});

it("has this repository's checklist built in", () => {
  expect(readFileSync(`${PROJECT_ROOT}/${CHECKLIST_FILE}`, 'utf8')).toBe(BUILT_IN_CHECKLIST);
});

it.each([
  ['docs/layouts/index.html', true],
  ['docs/assets/js/tabs.js', true],
  ['docs/content/a/extra.css', true],
  ['docs/content/layouts/intro.md', false],
  ['app/assets/main.css', false],
])('screenshots: auto, for a site in docs/ and a change to %s, is %s', (filename, expected) => {
  const site = openSite(
    new Root(folderWith({ '.github/docs-review.yml': 'site: docs', 'docs/hugo.toml': '' })),
  );
  expect(changesAppearance(site, [{ filename, status: 'modified' }])).toBe(expected);
});

it.each([
  ['layouts/single.html', true],
  ['docs/content/a.md', false],
  ['README.md', false],
])("screenshots: auto, in a theme's repository and for a change to %s, is %s", (filename, expected) => {
  const files = {
    'go.mod': 'module example.com/theme',
    'layouts/single.html': '',
    'docs/go.mod': 'module example.com/docs\nreplace example.com/theme => ../',
    'docs/hugo.toml': "[[module.imports]]\npath = 'example.com/theme'",
    'docs/content/a.md': '',
  };
  const site = openSite(new Root(folderWith(files)));
  expect(changesAppearance(site, [{ filename, status: 'modified' }])).toBe(expected);
});
