import { folderWith } from '@docs-review/testkit/files';
import { load } from 'js-yaml';
import { expect, it } from 'vitest';
import { openSite } from '../hugo/site.ts';
import { Root } from '../input/root.ts';
import { findHugoVersion } from './hugo-version.ts';
import { productFolders } from './product-folders.ts';
import { proposeProducts } from './propose-products.ts';

const siteWith = (files) => openSite(new Root(folderWith({ 'hugo.toml': '', ...files })));
const sections = (folders) =>
  Object.fromEntries(
    folders.split(' ').map((folder) => [`content/${folder}/_index.md`, '---\ntitle: T\n---\n']),
  );

it.each([
  ['kettle toaster blog about solutions', 'kettle toaster'],
  ['docs docs/kettle docs/toaster blog', 'docs/kettle docs/toaster'],
  ['docs docs/guides sponsors oven oven/v1', 'oven'],
  ['kettle kettle/install kettle/reference', 'kettle'],
  ['getting-started reference templates modules', ''],
  ['docs docs/concepts docs/tutorials docs/networking', ''],
  ['guides reference agent agent/v1 agent/v2', 'agent'],
  ['v1 v2', ''],
  ['en fr zh-cn', ''],
  ['en en/guides fr fr/guides', ''],
  ['io kettle', 'io kettle'],
])('finds among the folders "%s" the products "%s"', (folders, products) => {
  expect(
    productFolders(siteWith(sections(folders)))
      .map(({ folder }) => folder)
      .join(' '),
  ).toBe(products);
});

it('gives a product one label in all the language folders that have it', () => {
  const { text } = proposeProducts(siteWith(sections('en en/kettle en/oven de de/kettle')));
  expect(load(text)).toEqual({
    kettle: { name: 'T', content_path: { de: 'de/kettle', en: 'en/kettle' }, label_group: 'kettle' },
    oven: { name: 'T', content_path: { en: 'en/oven' }, label_group: 'oven' },
  });
});

it.each([
  ['netlify.toml', '# HUGO_VERSION = "0.90.0"\nHUGO_VERSION = "0.150.1"'],
  ['vercel.json', '{"build": {"env": {"HUGO_VERSION": "0.150.1"}}}'],
  ['.github/workflows/pages.yml', "with:\r\n  hugo-version: '0.150.1'\r\n"],
  ['.tool-versions', 'nodejs 22.1.0\nhugo extended_0.150.1'],
  ['mise.toml', '[tools]\nhugo-extended = "0.150.1"'],
  ['.hvm', '\uFEFFv0.150.1'],
  ['package.json', '{"devDependencies": {"hugo-extended": "^0.150.1"}}'],
  ['Dockerfile', 'ARG HUGO_VERSION=0.150.1'],
  ['hugo.toml', '[module.hugoVersion]\nextended = true\nmin = "0.150.1"'],
])("takes Hugo's version from %s, ahead of the oldest that the configuration allows", (file, text) => {
  expect(
    findHugoVersion(siteWith({ 'hugo.toml': '[module.hugoVersion]\nmin = "0.110.0"', [file]: text })),
  ).toEqual({ version: '0.150.1', file });
});

it("takes the host's version of Hugo, and otherwise the newest that is named", () => {
  const pins = {
    '.github/workflows/test.yml': 'hugo-version: 0.99.1',
    Dockerfile: 'ARG HUGO_VERSION=0.152.2',
  };
  expect(findHugoVersion(siteWith(pins)).version).toBe('0.152.2');
  expect(findHugoVersion(siteWith({ ...pins, 'netlify.toml': 'HUGO_VERSION = "0.140.0"' })).version).toBe(
    '0.140.0',
  );
});
