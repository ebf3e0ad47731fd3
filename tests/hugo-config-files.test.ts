import { HAS_HUGO } from '@docs-review/testkit/real-hugo';
import { describe, it } from 'vitest';
import { expectHugosUrls } from './hugo/compare-urls.ts';

const page = (title) => `---\ntitle: ${title}\ndate: 2020-02-03\n---\n`;
const SITE = {
  'content/docs/Read Me.md': page('First Steps'),
  'content/docs/Read Me.fr.md': page('Premiers Pas'),
};
const LANGUAGES = '[en]\nweight = 1\n[fr]\nweight = 2';

describe.skipIf(!HAS_HUGO)("Hugo's configuration files", () => {
  it.each([
    ['hugo.* before config.*', { 'hugo.yaml': 'uglyURLs: true', 'config.toml': 'disablePathToLower = true' }],
    ['TOML before YAML', { 'config.toml': 'uglyURLs = true', 'config.yaml': 'uglyURLs: false' }],
    [
      'the folder over the main file',
      {
        'hugo.json': '{"uglyURLs": true, "permalinks": {"docs": "/a/:title"}}',
        'config/_default/hugo.toml': 'UGLYURLS = false',
      },
    ],
    [
      'production over the default',
      {
        'config/_default/config.toml': 'uglyURLs = true',
        'config/production/config.yml': 'uglyURLs: false',
        'config/staging/config.toml': 'disablePathToLower = true',
      },
    ],
    [
      'split files',
      {
        'config/_default/hugo.toml': '',
        'config/_default/languages.toml': LANGUAGES,
        'config/_default/permalinks.yaml': 'docs: /:year/:title/',
      },
    ],
    [
      "a language's split file",
      {
        'config/_default/hugo.toml': '',
        'config/_default/languages.toml': LANGUAGES,
        'config/_default/permalinks.fr.toml': "docs = '/guide/:title/'",
      },
    ],
    [
      'a file for each language',
      {
        'config/_default/hugo.toml': 'defaultContentLanguageInSubdir = true',
        'config/_default/languages.en.toml': 'weight = 2',
        'config/_default/languages.fr.toml': "weight = 1\n[permalinks]\ndocs = '/guide/:title/'",
      },
    ],
    ["a theme's pages", { 'hugo.toml': "theme = 't'", 'themes/t/content/extra.md': page('Extra') }],
    [
      'a mount beside the default',
      { 'hugo.yaml': 'module: {mounts: [{source: more, target: content/more}]}', 'more/a.md': page('A') },
    ],
    ['a stray file, which Hugo takes for a language', { 'config/_default/hugo.old.yaml': 'uglyURLs: true' }],
    [
      'a subfolder, and a name in capitals',
      {
        'config/_default/more/hugo.YAML': 'uglyURLs: true',
        'config/_default/Hugo.toml': 'disablePathToLower = true',
      },
    ],
    [
      "a language's permalinks beside the site's",
      {
        'hugo.yaml':
          'permalinks: {docs: /a/:title}\nlanguages: {en: {weight: 1}, fr: {permalinks: {blog: /b/:title}}}',
      },
    ],
    ...[
      '',
      '_merge: deep',
      '_merge: shallow',
      'permalinks: {_merge: shallow}',
      'permalinks: {_merge: deep, docs: /own/:title}',
    ].map((merge) => [
      `a theme's settings with "${merge}"`,
      {
        'hugo.yaml': `theme: t\n${merge}`,
        'themes/t/hugo.yaml': 'permalinks: {docs: /t/:title}\ndisablePathToLower: true',
      },
    ]),
  ])('are read as Hugo reads them: %s', async (_, files) => {
    await expectHugosUrls({ ...SITE, ...files });
  });
});
