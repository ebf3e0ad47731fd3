import { folderWith } from '@docs-review/testkit/files';
import { expect, it } from 'vitest';
import { openSite } from '../hugo/site.ts';
import { Root } from '../input/root.ts';
import { changesAppearance } from './appearance.ts';

it.each([
  ['templates/single.html', true],
  ['layouts/single.html', false],
])('with layoutDir set, takes screenshots for %s: %s', (filename, expected) => {
  const site = openSite(new Root(folderWith({ 'hugo.toml': "layoutDir = 'templates'" })));
  expect(changesAppearance(site, [{ filename, status: 'modified' }])).toBe(expected);
});
