import { symlinkSync } from 'node:fs';
import * as path from 'node:path';
import { folderWith } from '@docs-review/testkit/files';
import { describe, expect, it } from 'vitest';
import { Root } from '../input/root.ts';
import { siteNotes } from './site-notes.ts';
import { openSite } from './site.ts';

const siteWith = (files) => openSite(new Root(folderWith(files)));
const siteIn = (folder, config = '') => ({ [`${folder}/hugo.yaml`]: config, [`${folder}/content/a.md`]: '' });

describe('a root with no content', () => {
  it.each([
    ['docs', { 'hugo.toml': '' }],
    ['docs', { 'config.json': '["another program\'s"]' }],
    ['web/docs', { ...siteIn('node_modules/theme'), ...siteIn('themes/t') }],
    ['docs', siteIn('tests/small')],
  ])('has its site in %s, beside %j', (folder, others) => {
    const site = siteWith({ ...siteIn(folder), ...others });
    expect(site.pages()).toMatchObject([{ file: `${folder}/content/a.md`, url: '/a/' }]);
    expect(siteNotes(site)).toEqual([expect.stringContaining(`the site in ${folder}/ is used`)]);
  });

  it('names several sites and stops, unless the configuration chooses', () => {
    const files = { ...siteIn('docs'), ...siteIn('blog') };
    expect(() => siteWith(files).requireHugoSite()).toThrow(
      /several Hugo sites below it: blog\/, docs\/\. Choose/,
    );
    const chosen = siteWith({ ...files, '.github/docs-review.yml': 'site: docs' });
    expect([chosen.pages().length, siteNotes(chosen)]).toEqual([1, []]);
  });

  it('is not one whose content folder has another name', () => {
    const site = siteWith({ 'hugo.yaml': 'contentDir: pages', 'pages/b.md': '', ...siteIn('demo') });
    expect(site.pages()).toMatchObject([{ file: 'pages/b.md' }]);
  });

  it('is an error where there is no page at all, with the likely cause', () => {
    const site = siteWith({ 'hugo.yaml': 'module: {imports: [{path: example.org/pages}]}' });
    expect(() => site.requireHugoSite()).toThrow(/has no pages\. The module "example.org\/pages" is not in/);
  });
});

describe('a theme that is the repository itself', () => {
  const IMPORT = 'module: {imports: [{path: example.org/leaf}]';
  const THEME = { 'layouts/single.html': '' };

  it.each([
    ['themesDir', 'themesDir: ..\ntheme: .', {}],
    ['themesDir and a checkout of another name', 'themesDir: ../..\ntheme: leaf', { 'theme.toml': '' }],
    ['module.replacements', `${IMPORT}, replacements: 'a -> b, example.org/leaf -> ../..'}`, {}],
    ['replace in go.mod', `${IMPORT}}`, { 'docs/go.mod': 'module x\nreplace example.org/leaf => ../' }],
    [
      'a block in go.mod',
      `${IMPORT}}`,
      { 'docs/go.mod': 'replace (\n\texample.org/leaf v1.0.0 => .. // ours\n)' },
    ],
    ['its own go.mod', 'theme: leaf', { 'go.mod': 'module example.org/leaf/v2' }],
  ])('is followed through %s', (_, config, others) => {
    const { hugo } = siteWith({ ...THEME, ...siteIn('docs', config), ...others });
    expect([hugo.themes, hugo.gaps]).toEqual([[''], []]);
  });

  it('is followed through a symlink', () => {
    const folder = folderWith({ ...THEME, ...siteIn('docs', 'theme: leaf'), 'docs/themes/.keep': '' });
    symlinkSync('../..', path.join(folder, 'docs/themes/leaf'));
    expect(openSite(new Root(folder)).hugo.themes).toEqual(['']);
  });

  it.each([
    ['a workspace', `${IMPORT}, workspace: hugo.work}`],
    ["the repository's name", 'theme: leaf/skin'],
  ])('is followed into a folder through %s', (_, config) => {
    const module = config.startsWith('theme') ? 'example.org/leaf/skin' : 'example.org/leaf';
    const files = { 'skin/go.mod': `module ${module}`, 'docs/hugo.work': 'use (\n\t.\n\t../skin\n)' };
    expect(siteWith({ ...files, ...siteIn('docs', config) }).hugo.themes).toEqual(['skin']);
  });
});

it.each([
  [
    'a mount that a build step makes',
    'module: {mounts: [{source: made, target: content}]}',
    {},
    '"made" is not in',
  ],
  [
    'a submodule',
    '',
    { '.gitmodules': '[submodule "api"]\n\tpath = content/api\n' },
    '"content/api" is not in',
  ],
  ['two modules, once', 'theme: [a, b]', {}, 'The modules "a", "b" are not in'],
  ['versions', 'versions: {v1: {}, v2: {}}', {}, 'several versions'],
])('says that the map lacks %s', (_, config, others, words) => {
  const site = siteWith({ 'hugo.yaml': config, 'content/a.md': '', ...others });
  expect(siteNotes(site)).toEqual([expect.stringContaining(words)]);
});
