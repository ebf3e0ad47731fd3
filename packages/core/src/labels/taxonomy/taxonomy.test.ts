import { folderWith } from '@docs-review/testkit/files';
import { shippedLabelFiles } from '@docs-review/testkit/label-migration';
import { expect, it } from 'vitest';
import { Root } from '../../input/root.ts';
import { openSite } from '../../hugo/site.ts';
import { exclusiveSets } from './label.ts';
import { labelGuideSections } from './tables.ts';
import { readTaxonomy } from './taxonomy.ts';

const read = (files, named) => readTaxonomy(openSite(new Root(folderWith(files))), named);
const products = {
  'data/products.yml':
    'a: { name: Alpha, label_group: one }\nb: { name: Beta, label_group: one }\nc: { name: C }',
};

it('ships the agreed labels in the agreed colours', () => {
  const taxonomy = read(shippedLabelFiles());
  const inColor = (color) => taxonomy.labels.filter((label) => label.color === color).map(({ name }) => name);
  const groups =
    'v3-monolith v3-distributed v2 v1 v1-enterprise telegraf chronograf kapacitor flux explorer shared';
  expect(inColor('FFA500').sort()).toEqual(
    groups
      .split(' ')
      .map((group) => `product:${group}`)
      .sort(),
  );
  expect(inColor('9370DB')).toEqual(['source:auto-detected', 'source:dar', 'source:sync', 'source:manual']);
  expect(inColor('FF8C00')).toEqual(['waiting:engineering', 'waiting:product']);
  const review = ['review:approved', 'review:changes-requested', 'review:needs-human'];
  expect(['00FF00', '1E90FF', '28A745', 'DC3545', 'FFC107'].flatMap(inColor)).toEqual([
    'agent-ready',
    'skip-review',
    ...review,
  ]);
  expect(exclusiveSets(taxonomy)).toEqual([review]);
  expect(taxonomy.warnings).toEqual([]);
});

it('gives each label group one label, which the labels file can add to', () => {
  const { labels } = read({ ...products, 'data/labels.yml': '- { name: "Product:One", aliases: [first] }' });
  expect(labels).toMatchObject([
    {
      name: 'product:one',
      color: 'FFA500',
      fallbackDescription: 'Alpha, Beta',
      oldNames: [{ name: 'first' }],
    },
    { name: 'product:shared', color: 'FFA500' },
  ]);
});

it("cuts a description made of product names to GitHub's limit", () => {
  const { labels } = read({ 'data/products.yml': `a: { name: ${'x'.repeat(120)}, label_group: a }` });
  expect(labels[0].fallbackDescription).toHaveLength(100);
});

it('warns of a product label that no product has', () => {
  const { warnings } = read({ ...products, 'data/labels.yml': '- name: product:on' });
  expect(warnings).toEqual([expect.stringContaining('Did you mean "product:one"?')]);
});

it('refuses to retire the label of a product', () => {
  const files = { ...products, 'data/labels.yml': '- { name: "product:one", delete: true }' };
  expect(() => read(files)).toThrow('a product still has that label_group');
});

it('refuses a labels file that is missing or outside the root', () => {
  expect(() => read({})).toThrow('data/labels.yml: there is no such labels file');
  expect(() => read(products, 'lables.yml')).toThrow('lables.yml: there is no such labels file');
  expect(() => read(products, '../labels.yml')).toThrow('outside the root');
});

it('keeps a label from breaking the tables of the guide', () => {
  const text =
    '- { name: "a|b", color: ff0000, description: "<b>", aliases: [c] }\n- { name: d, delete: true }';
  const sections = labelGuideSections(read({ 'data/labels.yml': text }));
  expect(sections.labels).toContain('| `a\\|b` | `#ff0000` | \\<b\\> |');
  expect(sections['old-labels']).toContain('| `c` | `a\\|b` |\n\nRetired with no successor: `d`.');
});
