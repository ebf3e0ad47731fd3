import { Root } from '@docs-review/core/input/root';
import { openSite } from '@docs-review/core/hugo/site';
import { folderWith } from '@docs-review/testkit/files';
import { buildWithHugo } from '@docs-review/testkit/hugo';
import { stringify as toToml } from 'smol-toml';
import { expect, test } from 'vitest';
import { randomSite } from './hugo/random-site.ts';

const SITES = Number(process.env.HUGO_SITES ?? 12);

const TELL = '{{ with .File }}FILE {{ safeHTML .Filename }}{{ else }}LIST{{ end }}';
const LAYOUTS = {
  'layouts/_default/single.html': TELL,
  'layouts/_default/list.html': TELL,
  'layouts/_default/single.json': '{}',
  'layouts/_default/list.json': '{}',
  'layouts/alias.html': '{{ with .Page }}ALIAS {{ safeHTML .File.Filename }}{{ end }}',
};

const outputFile = (url) => url.replace(/\/$/, '/index.html').slice(1);

/** Since 0.148 an ugly section is `/docs/index.html`; this Hugo still writes `/docs.html`. */
function asOlderHugo({ url, kind }) {
  return ['section', 'taxonomy'].includes(kind) ? url.replace(/\/index\.html$/, '.html') : url;
}

async function expectHugosUrls({ content, config, configFiles = { 'hugo.toml': toToml(config) } }) {
  const built = await buildWithHugo({ ...content, ...LAYOUTS, 'config.toml': toToml(config) });
  const site = openSite(new Root(folderWith({ ...content, ...configFiles })));

  const ours = site
    .pages()
    .flatMap((page) => [
      [outputFile(asOlderHugo(page)), `FILE ${page.file}`],
      ...page.aliases.map((alias) => [outputFile(alias), `ALIAS ${page.file}`]),
    ]);
  // A page with `render: link` is not written, yet its aliases are. They lead nowhere, and we leave them out.
  const leadsNowhere = (text) => /render\W+link/.test(content[text.replace('ALIAS ', '')] ?? '');
  const hugos = Object.entries(built).filter(
    ([, text]) => /^(FILE|ALIAS) /.test(text) && !leadsNowhere(text),
  );
  // Where two pages claim one URL, either may win.
  const isContested = (path) => ours.filter(([other]) => other === path).length > 1;
  const lines = (claims) => claims.map(([path, text]) => (isContested(path) ? path : `${text} → ${path}`));
  expect(hugos.length).toBeGreaterThan(0);
  expect([...new Set(lines(ours))].sort()).toEqual(lines(hugos).sort());
}

test.for(Array.from({ length: SITES }, (_, seed) => seed))(
  'site %i has the URLs and aliases that Hugo gives it',
  async (seed) => {
    await expectHugosUrls(await randomSite(seed));
  },
);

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
  await expectHugosUrls({ content, config: {} });
  await expectHugosUrls({
    content,
    config: { buildExpired: true, disableAliases: true, module: { mounts } },
  });
});

test('a host for each language puts each in a folder, as Hugo does', async () => {
  const languages = { en: { baseURL: 'https://en.example/' }, fr: { baseURL: 'https://fr.example/' } };
  await expectHugosUrls({ content: pages('a.md', 'a.fr.md'), config: { languages } });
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
  await expectHugosUrls({ content, config: { languages: { en: { weight: 1 }, fr: { weight: 2 } } } });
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
  await expectHugosUrls({
    content,
    config: { languages: { en: { weight: 1 }, fr: { weight: 2 } }, module: { mounts } },
  });
});
