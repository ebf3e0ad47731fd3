import { findingsOf, smallSite } from '@docs-review/testkit/rule-examples';
import { expect, it } from 'vitest';

it('says that the pages of a content adapter are not listed', async () => {
  const files = { 'content/plants/_content.gotmpl': '{{ .AddPage (dict "path" "ivy") }}' };
  expect(await findingsOf(smallSite({ files }), 'pages', '--all')).toMatchObject([
    { rule: 'incomplete-map', file: 'content/plants/_content.gotmpl' },
  ]);
});
