import { folderWith } from '@docs-review/testkit/files';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { openSite } from '../hugo/site.ts';
import { Root } from '../input/root.ts';
import { earnedLabels } from '../labels/earned.ts';
import { mapChange } from '../review/map-change.ts';

const page = (frontMatter = '', body = '') => `---\ntitle: Page\n${frontMatter}\n---\n${body}\n`;

const SITE = {
  'hugo.toml': '',
  'data/products.yml': 'a: {content_path: a, label_group: a}\nb: {content_path: b, label_group: b}',
  'content/a/_index.md': page('cascade: {notice: notices/old.md}'),
  'content/a/one.md': page('aliases: [/b/one/]', '{{< include "tip" >}} [Gone](/b/gone/)'),
  'content/a/two.md': page('source: /shared/text.md'),
  'content/b/one.md': page('source: /a/one.md'),
  'content/b/two.md': page('', '{{< include "/a/one.md" >}} {{< note >}} ![](/flow.png)'),
  'content/b/moved.md': page('', '[Gone](../gone/)'),
  'content/shared/index.md': page('headless: true'),
  'content/shared/text.md': '{{< include "tip" >}}',
  'content/shared/tip.md': '{{< note >}} {{< include "text" >}}',
  'content/shared/unused.md': 'Unused.',
  'layouts/shortcodes/note.html': '{{ site.Data.products.a }}',
  'layouts/baseof.html': '',
  'notices/old.md': 'Old.',
  'static/flow.png': '',
};
const FILES = [
  ...Object.keys(SITE)
    .filter((filename) => filename !== 'content/b/moved.md')
    .map((filename) => ({ filename, status: 'modified' })),
  { filename: 'content/b/gone.md', status: 'removed' },
  { filename: 'content/b/moved.md', status: 'renamed', previous_filename: 'content/a/moved.md' },
];

async function answer(site, files, maxPages) {
  const textBefore = ({ filename }) => SITE[filename]?.replace('title: Page', 'title: Old');
  return [await mapChange(site, { files, textBefore }, maxPages), earnedLabels(site, files)];
}

it('gives the same answer whatever the order of the changed files, and whatever was asked before', async () => {
  const folder = folderWith(SITE);
  const used = openSite(new Root(folder));
  const orders = fc
    .shuffledSubarray(FILES, { minLength: 2 })
    .chain((files) => fc.tuple(fc.constant(files), fc.shuffledSubarray(files, { minLength: files.length })));
  await fc.assert(
    fc.asyncProperty(orders, fc.integer({ min: 0, max: 5 }), async ([files, shuffled], maxPages) => {
      expect(await answer(used, shuffled, maxPages)).toEqual(
        await answer(openSite(new Root(folder)), files, maxPages),
      );
    }),
    { seed: 11, numRuns: 60 },
  );
});
