import { HAS_HUGO } from '@docs-review/testkit/real-hugo';
import { stringify as toToml } from 'smol-toml';
import { test as anywhere } from 'vitest';
import { expectHugosUrls } from './hugo/compare-urls.ts';
import { randomMounts } from './hugo/random-mounts.ts';
import { randomSite } from './hugo/random-site.ts';
import { seeds } from './hugo/seeded.ts';

const test = anywhere.skipIf(!HAS_HUGO);
const expectUrls = ({ content, config }) =>
  expectHugosUrls({ ...content, 'hugo.toml': toToml({ ...config, security: { allowContent: ['.*'] } }) });

test.for(seeds(16))('site %i has the URLs and aliases that Hugo gives it', async (seed) => {
  await expectHugosUrls(await randomSite(seed));
});

test.for(seeds(8))('overlapping mounts %i give the pages that Hugo gives', async (seed) => {
  await expectUrls(await randomMounts(seed));
});

/** Each has a slug of its own, so that the URL tells which file Hugo took. */
const pages = (...files) =>
  Object.fromEntries(files.map((file, index) => [`content/${file}`, `---\nslug: s${index}\n---\n`]));

test('odd names and dates are read as Hugo reads them', async () => {
  const dated = (frontMatter) => `---\n${frontMatter}\n---\n`;
  const content = {
    'content/İSİM.md': '',
    'content/ΟΔΟΣ.md': '',
    'content/zero.md': dated('expiryDate: 0001-01-01T00:00:00Z'),
    'content/later.md': dated('lastmod: 2999-01-01'),
    'content/expired.md': dated('expiryDate: 2001-01-01\naliases: [/old]'),
    'content/own-cascade.md': dated('cascade: {draft: true}'),
    'more/shown.md': '',
    'more/left-out.md': '',
  };
  const mounts = [
    { source: 'content', target: 'content' },
    { source: 'more', target: 'content', includeFiles: 's*.md' },
  ];
  await expectUrls({ content, config: {} });
  await expectUrls({
    content,
    config: { buildExpired: true, disableAliases: true, module: { mounts } },
  });
});

test('a host for each language puts each in a folder, as Hugo does', async () => {
  const languages = { en: { baseURL: 'https://en.example/' }, fr: { baseURL: 'https://fr.example/' } };
  await expectUrls({ content: pages('a.md', 'a.fr.md'), config: { languages } });
});

test('of several files for one page, the one that Hugo keeps is kept', async () => {
  const content = pages(
    'a.md',
    'a.en.md',
    'b.html',
    'b.markdown',
    'b.md',
    'c.md',
    'c/index.md',
    'd.md',
    'd/_index.md',
    'e/index.md',
    'e/_index.md',
    'e/f.md',
  );
  await expectUrls({ content, config: { languages: { en: { weight: 1 }, fr: { weight: 2 } } } });
});

test("a language falls back on another's pages through mounts as it does in Hugo", async () => {
  const mounts = [
    ['en', '', 'en'],
    ['fr', '', 'fr'],
    ['en', '/docs', 'fr'],
  ].map(([from, folder, lang]) => ({ source: `content/${from}${folder}`, target: `content${folder}`, lang }));
  const content = pages(
    'en/docs/a.md',
    'fr/docs/a.md',
    'en/docs/b.md',
    'en/docs/c.md',
    'fr/docs/c/index.md',
    'en/d.md',
  );
  await expectUrls({
    content,
    config: { languages: { en: { weight: 1 }, fr: { weight: 2 } }, module: { mounts } },
  });
});
