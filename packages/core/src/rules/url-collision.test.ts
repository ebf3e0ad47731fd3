import { findingsOf, smallSite } from '@docs-review/testkit/rule-examples';
import { expect, it } from 'vitest';

it('names both pages that claim one URL', async () => {
  const files = { 'content/turf.md': '---\ntitle: Turf\nurl: /moss/\n---\n' };
  expect(await findingsOf(smallSite({ files }), 'pages', '--all')).toMatchObject([
    {
      rule: 'url-collision',
      file: 'content/turf.md',
      line: 3,
      message: expect.stringContaining('content/moss.md'),
    },
  ]);
});

it('leaves alone a draft that has the URL of a page', async () => {
  const files = { 'content/turf.md': '---\ntitle: Turf\nurl: /moss/\ndraft: true\n---\n' };
  expect(await findingsOf(smallSite({ files }), 'pages', '--all')).toEqual([]);
});
