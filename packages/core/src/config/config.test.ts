import { folderWith } from '@docs-review/testkit/files';
import { expect, it } from 'vitest';
import { Root } from '../input/root.ts';
import { CONFIG_FILE, readConfig } from './config.ts';

const configFrom = (text) => readConfig(new Root(folderWith({ [CONFIG_FILE]: text })));

it('reads a file of comments alone as no file', () => {
  expect(configFrom('# Nothing yet.\n')).toEqual(readConfig(new Root(folderWith())));
});

it('reads folders however they are typed, in UTF-16 too', () => {
  const text = Buffer.from('\uFEFF\r\nsite: .\\docs\\\r\nshared: /common/\r\n', 'utf16le');
  expect(configFrom(text)).toMatchObject({ site: 'docs', shared: ['common'] });
});

it.each([
  ['site: docs\nshard: common', ':2: "shard" is not a key here. Did you mean "shared"?'],
  [
    'pages:\n  rules:\n    - files: a\n      url: /',
    ':4: "pages.rules.0.url" is not a key here. Did you mean "urls"?',
  ],
  ['pages:\n  rules:\n    - files: a', ':3: "pages.rules.0.urls" is missing. Add it.'],
  [
    'pages:\n  skip: [url-colision]',
    ':2: "pages.skip.0" cannot be "url-colision". Did you mean "url-collision"?',
  ],
  ['site: [a]', ':1: "site" must be text, but is a list.'],
])('names the line and the fix for %j', (text, error) => {
  expect(() => configFrom(text)).toThrow(CONFIG_FILE + error);
});
