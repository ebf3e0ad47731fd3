import { folderWith } from '@docs-review/testkit/files';
import { expect, it } from 'vitest';
import { Root } from '../input/root.ts';
import { openSite } from '../hugo/site.ts';
import { allEarnedLabels } from './all-earned.ts';

const site = openSite(
  new Root(
    `${folderWith({
      '.git/HEAD': '',
      '.github/labeler.yml': 'max-files-changed: 2\nprose: site/**/*.md\nrelease: [head-branch: ^release/]',
      'site/hugo.toml': '',
      'site/data/products.yml': 'alpha: {content_path: alpha, label_group: alpha}',
      'site/content/alpha/a.md': '---\nsource: /shared/s.md\n---\n',
      'site/content/shared/s.md': 'Text',
    })}/site`,
  ),
);
const changed = (...names) => names.map((filename) => ({ filename, status: 'modified' }));

it("gives each label its reason, with labeler.yml's globs starting at the top of the repository", () => {
  const files = ['content/shared/s.md'];
  const { labels, unearned } = allEarnedLabels(site, changed(...files));
  expect(labels).toEqual([
    { name: 'product:alpha', files, reason: 'its pages use content/shared/s.md' },
    { name: 'product:shared', files, reason: 'content/shared/s.md changed' },
    { name: 'prose', files, reason: '.github/labeler.yml matches content/shared/s.md' },
  ]);
  expect(unearned).toEqual(['release']);
});

it('past max-files-changed, neither gives nor takes the labels that labeler.yml has for files', () => {
  const earned = allEarnedLabels(site, changed('a.md', 'b.md', 'content/alpha/a.md'), { head: 'release/1' });
  expect(earned.labels.map(({ name }) => name)).toEqual(['product:alpha', 'release']);
  expect(earned.unearned).not.toContain('prose');
  expect(earned.notes).toEqual([expect.stringContaining('3 files changed, and max-files-changed is 2')]);
});
