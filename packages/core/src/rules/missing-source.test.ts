import { findingsOf, smallSite } from '@docs-review/testkit/rule-examples';
import { expect, it } from 'vitest';

it('points at a source that does not exist, and not at one that does', async () => {
  const files = {
    'content/a.md': '---\ntitle: A\nsource: /mos.md\n---\n',
    'content/b.md': '---\ntitle: B\nsource: /moss.md\n---\n',
  };
  expect(await findingsOf(smallSite({ files }), 'pages', '--all')).toMatchObject([
    { rule: 'missing-source', file: 'content/a.md', line: 3 },
  ]);
});
