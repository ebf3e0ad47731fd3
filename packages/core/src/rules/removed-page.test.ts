import { commitAll, writeFiles } from '@docs-review/testkit/files';
import { findingsOf, smallSite } from '@docs-review/testkit/rule-examples';
import { expect, it } from 'vitest';

function afterRemovingMoss(files = {}) {
  const root = smallSite({});
  commitAll(root);
  writeFiles(root, { 'content/moss.md': null, ...files });
  return findingsOf(root, 'review', '--base', 'main');
}

it('reports the URL of a deleted page', async () => {
  expect(await afterRemovingMoss()).toMatchObject([{ rule: 'removed-page', url: '/moss/' }]);
});

it('leaves alone a URL that an alias keeps', async () => {
  expect(await afterRemovingMoss({ 'content/turf.md': '---\naliases: [/moss/]\n---\n' })).toEqual([]);
});

it.each([
  'inspect: {skip: [removed-page]}',
  'pages: {skip: [removed-page]}',
  'inspect: {ignore: [{paths: /moss/**, rules: [removed-page]}]}',
])('is turned off by %s', async (settings) => {
  expect(await afterRemovingMoss({ '.github/docs-review.yml': settings })).toEqual([]);
});
