import { readFileSync } from 'node:fs';
import { folderWith, PROJECT_ROOT } from '@docs-review/testkit/files';
import { DomUtils, parseDocument } from 'htmlparser2';
import MarkdownIt from 'markdown-it';
import { describe, expect, it } from 'vitest';
import { Root } from '../input/root.ts';
import { openSite } from '../hugo/site.ts';
import { changesAppearance } from './appearance.ts';
import { checkOutput } from './check-output.ts';
import { BUILT_IN_CHECKLIST, CHECKLIST_FILE } from './checklist.ts';
import { htmlReport } from './html/report.ts';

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
  };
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
    link: `https://preview.example${url}`,
    product: text,
    reason: 'shared',
    via: text,
    screenshots,
  };
  const [findings, pages, notes] = [finding, page, text].map((one) => Array(times).fill(one));
  const commit = { sha: 'abc1234', proof: text };
  return {
    preview: text,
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

const MARKUP = '"><img src=x onerror=a()></details> `` [a](https://other.example) **b**\n\n# c | <!--';

describe("the check run's text", () => {
  const rendered = (review) => {
    const { summary, text } = checkOutput(review, { checklist: '' });
    return new MarkdownIt({ html: true, linkify: true }).render(`${summary}\n\n${text}`);
  };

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
  it("shows a page's text as text", () => {
    const html = htmlReport(reviewOf(MARKUP));
    expect(elementsOf(html)).toEqual(elementsOf(htmlReport(reviewOf('plain'))));
    expect(DomUtils.textContent(DomUtils.getElementsByTagName('pre', parseDocument(html))[0])).toBe(MARKUP);
  });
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
