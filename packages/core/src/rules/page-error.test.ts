import { folderWith } from '@docs-review/testkit/files';
import { pageWith } from '@docs-review/testkit/memory-site';
import { findingsOf } from '@docs-review/testkit/rule-examples';
import { expect, it } from 'vitest';

it('reports a page that is missing, and one that sends its reader to a missing page', async () => {
  const root = folderWith({
    'public/fern/index.html': pageWith('<p>Dig.</p>'),
    'public/old/index.html': '<meta http-equiv="refresh" content="0; url=/gone/">',
  });
  expect(await findingsOf(root, 'inspect', 'public', '/fern/', '/moss/', '/old/')).toMatchObject([
    { rule: 'page-error', url: '/moss/', message: expect.stringContaining('answered 404') },
    { rule: 'page-error', url: '/old/', message: expect.stringContaining('leads to /gone/') },
  ]);
});
