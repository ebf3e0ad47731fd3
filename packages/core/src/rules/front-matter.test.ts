import { findingsOf, smallSite } from '@docs-review/testkit/rule-examples';
import { expect, it } from 'vitest';

it('points at the value that Hugo cannot read, and leaves good ones alone', async () => {
  const files = {
    'content/a.md': '---\ntitle: A\ndate: last week\n---\n',
    'content/b.md': '---\ntitle: B\n\nurl: https://example.org/b/\n---\n',
    'content/c.md': "---\ntitle: 'C: the start'\ndate: 2024-05-01\nurl: /sea/\n---\n",
  };
  expect(await findingsOf(smallSite({ files }), 'pages', '--all')).toMatchObject([
    { rule: 'front-matter', file: 'content/a.md', line: 3, message: expect.stringContaining('as a date') },
    {
      rule: 'front-matter',
      file: 'content/b.md',
      line: 4,
      message: expect.stringContaining('only its path'),
    },
  ]);
});
