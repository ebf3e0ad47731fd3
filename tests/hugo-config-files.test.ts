import { execFileSync, spawnSync } from 'node:child_process';
import { Root } from '@docs-review/core/input/root';
import { openSite } from '@docs-review/core/hugo/site';
import { folderWith } from '@docs-review/testkit/files';
import { describe, expect, it } from 'vitest';

const hasHugo = spawnSync('hugo', ['version']).status === 0;

const page = (title) => `---\ntitle: ${title}\ndate: 2020-02-03\n---\n`;
const SITE = {
  'layouts/_default/single.html': 'PAGE',
  'content/docs/Read Me.md': page('First Steps'),
  'content/docs/Read Me.fr.md': page('Premiers Pas'),
};
const LANGUAGES = '[en]\nweight = 1\n[fr]\nweight = 2';

// The WASM Hugo of hugo-urls.test.ts reads one config.toml, so how files are found and merged needs the real program.
describe.skipIf(!hasHugo)("Hugo's configuration files", () => {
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
  ])('are read as Hugo reads them: %s', (_, files) => {
    const root = new Root(folderWith({ ...SITE, ...files }));
    const ours = openSite(root)
      .pages()
      .map(({ url }) => `public${url.replace(/\/$/, '/index.html')}`);
    execFileSync('hugo', ['--quiet'], { cwd: root.directory });
    const hugos = root.walk('public').filter((file) => root.readText(file) === 'PAGE');
    expect(hugos).not.toEqual([]);
    expect(ours.sort()).toEqual(hugos.sort());
  });
});
