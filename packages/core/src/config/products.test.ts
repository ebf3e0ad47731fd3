import { folderWith } from '@docs-review/testkit/files';
import { expect, it } from 'vitest';
import { Root } from '../input/root.ts';
import { earnedLabels } from '../labels/earned.ts';
import { siteNotes } from '../hugo/site-notes.ts';
import { openSite } from '../hugo/site.ts';

function labelsFor(products, ...filenames) {
  const site = openSite(new Root(folderWith({ 'data/products.yml': products, 'content/_index.md': '' })));
  return earnedLabels(
    site,
    filenames.map((filename) => ({ filename, status: 'modified' })),
  ).map(({ name }) => name);
}

const CLEAN = 'alpha:\n  content_path: alpha\n  label_group: "1.10"\n';

it.each([
  ['a byte-order mark', `\uFEFF${CLEAN}`],
  ['UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
  ['CRLF and a blank first line', `\n${CLEAN}`.replaceAll('\n', '\r\n')],
  ['slashes around the path', CLEAN.replace('path: alpha', 'path: /alpha/')],
  ['a Windows path', CLEAN.replace('path: alpha', 'path: .\\alpha\\')],
  ['a number as the label group', CLEAN.replaceAll('"', '')],
  ['a merge key', 'base: &base\n  label_group: 1.10\nalpha:\n  <<: *base\n  content_path: alpha\n'],
])('reads a products file with %s', (_, products) => {
  expect(labelsFor(products, 'content/alpha/a.md')).toEqual(['product:1.10']);
});

it('gives a path to the longest content_path above it that has a label', () => {
  const products =
    'a: {content_path: a, label_group: a}\nb: {content_path: a/b}\nc: {content_path: a/c, label_group: c}\nd: {label_group: d}';
  const labels = ['content/a/b/x.md', 'api-docs/a/c/spec.yml', 'content/ab/x.md'].map((file) =>
    labelsFor(products, file),
  );
  expect(labels).toEqual([['product:a'], ['product:c'], []]);
});

it('pairs paths and label groups by version', () => {
  const products =
    'db:\n  content_path: {v1: db/v1, v2: db/v2}\n  label_group: {v2: new, v1: old}\nui:\n  content_path: {v1: ui}\n  label_group: ui';
  expect(labelsFor(products, 'content/db/v1/a.md', 'content/ui/a.md')).toEqual(['product:old', 'product:ui']);
});

it.each([
  ['alpha:\n  content_path: a\n label_group: b', /^data\/products.yml:3: not valid YAML/],
  ['alpha:\n  name: A\n  content_paht: a', /^data\/products.yml:3: .*Did you mean "content_path"\?/],
  ['alpha:\n  content_path: [a, b]', /^data\/products.yml:2: "alpha.content_path" must be text/],
  ['- name: alpha', /^data\/products.yml:1: the file is not a map of products/],
  ['# nothing yet', /^data\/products.yml:1: the file is empty/],
])('names the line and the fix for %j', (products, error) => {
  expect(() => labelsFor(products)).toThrow(error);
});

it.each([
  [
    'a value of its own',
    'default: alpha',
    /^data\/products.yml:4: "default" is skipped, because it is not a map/,
  ],
  ['a list', 'order: [alpha]', /"order" is skipped/],
  ['a legacy code page', 'b: {content_path: café, label_group: b}', /:4: "b" is skipped.*not UTF-8/],
])('skips an entry with %s, and says so', (_, entry, note) => {
  const products = Buffer.from(CLEAN + entry, 'latin1');
  expect(labelsFor(products, 'content/alpha/a.md')).toEqual(['product:1.10']);
  expect(siteNotes(openSite(new Root(folderWith({ 'data/products.yml': products }))))).toEqual([
    expect.stringMatching(note),
  ]);
});
