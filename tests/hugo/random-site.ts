import { dump } from 'js-yaml';
import { stringify as toToml } from 'smol-toml';
import { choicesFor } from './seeded.ts';

const FOLDERS = [
  '',
  'docs',
  'docs/Guides',
  'docs/Guides/deep',
  'docs/v1.2',
  'blog',
  'blog/2020',
  'My Section',
  'tags/go',
];
const NAMES = [
  'install',
  'café',
  'a b',
  'A-&-B',
  'Q & A',
  'v2.0',
  "what's new",
  'c++',
  '日本語',
  'x_y',
  '2021-03-04-dated',
  'notes.it',
];
const TITLES = ['Plain', 'Two Words', "It's 100% here!", 'Ünï cödé', 'a - b', 'C# & F#'];
const PATTERNS = [
  '/:year/:month/:title/',
  '/p/:sections/:slug/',
  '/:section/:day-:monthname/:contentbasename',
  '/s/:sections[1:]/:slugorcontentbasename/',
  '/:sections[last]/:yearday/:weekdayname/:contentbasename/',
  '/:06/:Jan/:slugorcontentbasename/',
];
const CASCADES = [
  { draft: true },
  { draft: true, target: { path: '/docs/guides/**' } },
  { draft: true, _target: { kind: 'section' } },
  [
    { draft: false, target: { path: '{/blog/*,**deep}' } },
    { draft: true, target: { kind: 'page' } },
  ],
  { build: { render: 'never' }, target: { lang: 'fr' } },
  { outputs: ['json'], target: { path: '/*/*', kind: 'page' } },
  { draft: true, target: { environment: 'development' } },
];

/** The files of one Hugo site for each seed. */
export async function randomSite(seed) {
  const { pick, chance, maybe } = await choicesFor(seed);

  const languageStyle = ['none', 'suffix', 'folder', 'mounts'][seed % 4];
  const languages = languageStyle === 'none' ? ['en'] : ['en', 'fr', 'de'];
  const contentDir = languageStyle === 'mounts' ? 'content' : pick(['content', 'pages']);
  const ownFolder = (code) =>
    ['folder', 'mounts'].includes(languageStyle) ? `${contentDir}/${code}` : contentDir;
  const config = {
    baseURL: pick(['https://example.org/', 'https://example.org/sub/path/']),
    ignoreFiles: ['x_y\\.markdown$'],
    disableKinds: ['rss', 'sitemap'],
    security: { allowContent: ['.*'] },
    ...maybe(25, { uglyURLs: pick([true, { blog: true }]) }),
    ...maybe(25, { disablePathToLower: true }),
    ...maybe(15, { removePathAccents: true }),
    ...maybe(15, { buildFuture: true }),
    ...maybe(20, { cascade: pick(CASCADES.slice(1)) }),
    ...maybe(20, { frontmatter: { date: [':filename', ':default'] } }),
    ...maybe(60, {
      permalinks: pick([
        { blog: pick(PATTERNS), '/': '/top/:contentbasename/' },
        {
          page: { docs: pick(PATTERNS), blog: pick(PATTERNS) },
          section: { blog: '/articles/:sections[1:]/' },
        },
      ]),
    }),
  };
  if (languageStyle !== 'none') {
    config.defaultContentLanguage = pick(['en', 'fr']);
    // With both, Hugo writes its redirect to the default language over that language's home page.
    config.defaultContentLanguageInSubdir = chance(40) && config.uglyURLs !== true;
    config.languages = {
      en: { weight: 1 },
      fr: { weight: 2 },
      de: { weight: 3, ...maybe(30, { disabled: true }) },
    };
    Object.assign(
      config.languages.fr,
      maybe(40, { permalinks: { page: { docs: '/doc/:sections[1:]/:slug/' } } }),
    );
  }
  if (languageStyle === 'folder')
    for (const code of languages) config.languages[code].contentDir = ownFolder(code);
  else if (languageStyle !== 'mounts') config.contentDir = contentDir;
  else {
    const mounts = languages.map((lang) => ({ source: ownFolder(lang), target: 'content', lang }));
    config.module = {
      mounts: [...mounts, { source: 'extra', target: 'content/extra', excludeFiles: 'hidden/**' }],
    };
  }

  // No cascade takes this one away.
  const content = {
    [`${ownFolder('en')}/kept.md`]:
      '---\ntitle: Kept\ndraft: false\nbuild: {render: always}\noutputs: [html]\n---\n',
  };
  let serial = 0;
  const add = (path, language, extension, isSection) => {
    const id = ++serial;
    const aliases = [
      `beside-${id}`,
      ...(path.startsWith('docs/Guides/deep/') && !config.permalinks ? [`../up-${id}/`] : []),
      `old-${id}.html`,
      `/Old/${id}`,
      `/old/${id}.htm/`,
    ];
    const frontMatter = {
      [pick(['title', 'title', 'Title'])]: `${pick(TITLES)} ${id}`,
      ...maybe(isSection ? 100 : 70, {
        date: pick(['2020-02-03', '2019-12-31T23:30:00-08:00', '2021-07-04T01:02:03Z']),
      }),
      ...maybe(8, { [pick(['draft', 'Draft'])]: pick([true, false, 'true']) }),
      ...maybe(15, { slug: pick([`Slug ${id}`, `s.${id}`, `é/${id}`]) }),
      ...maybe(10, {
        url: pick([`/Fixed/${id}/`, `rel/${id}`, `/file-${id}.html`, `/by/:year/${id}/`]).replace(
          /F/,
          isSection ? 'f' : 'F',
        ),
      }),
      ...maybe(path === '/_index' ? 0 : 25, { aliases: [pick(aliases)] }),
      ...maybe(6, {
        [pick(['publishDate', 'pubdate', 'date', 'expiryDate'])]: pick(['2001-01-01', '2999-01-01']),
      }),
      ...maybe(
        6,
        pick([
          { build: { render: pick(['never', 'link', 'always']) } },
          { headless: true },
          { outputs: ['json'] },
          { outputs: ['html', 'json'] },
        ]),
      ),
      ...maybe(isSection ? 30 : 0, { cascade: pick(CASCADES) }),
    };
    // Every output would be written to that one file.
    if (frontMatter.url?.endsWith('.html')) frontMatter.outputs = ['html'];
    const suffix =
      languageStyle === 'suffix' && (language !== config.defaultContentLanguage || chance(30))
        ? `.${language}`
        : '';
    const head = pick([
      `---\n${dump(frontMatter)}---`,
      `+++\n${toToml(frontMatter)}\n+++`,
      JSON.stringify(frontMatter, null, 2),
    ]);
    content[`${ownFolder(language)}/${path}${suffix}.${extension}`.replace('//', '/')] = `${head}\nText.\n`;
  };
  for (const folder of FOLDERS) {
    const bundle = pick(NAMES);
    for (const language of languages) {
      if (chance(60)) add(`${folder}/_index`, language, 'md', true);
      if (folder === 'tags/go') continue;
      for (const name of NAMES.filter(
        (other) => other !== bundle && chance(languages.length > 1 ? 15 : 40),
      )) {
        add(`${folder}/${name}`, language, pick(['md', 'md', 'markdown', 'html']), false);
      }
      if (chance(50))
        for (const name of ['index', 'part', 'more/index'])
          add(`${folder}/${bundle}/${name}`, language, 'md', false);
    }
  }
  if (languageStyle === 'mounts')
    for (const name of ['shown', 'hidden/secret']) content[`extra/${name}.md`] = '---\ntitle: Extra\n---\n';

  return { ...content, ...configFiles(config, pick) };
}

/** The configuration in one of the forms that Hugo reads. */
function configFiles(config, pick) {
  const write = { toml: toToml, yaml: dump, yml: dump, json: JSON.stringify };
  const file = (name, value) => {
    const format = pick(Object.keys(write));
    return [`${name}.${format}`, write[format](value)];
  };
  const main = pick(['hugo', 'config']);
  const keys = ['languages', 'permalinks', 'module'].filter((key) => key in config);
  const rest = Object.fromEntries(Object.entries(config).filter(([key]) => !keys.includes(key)));
  const split = keys.map((key) => file(`config/_default/${key}`, config[key]));
  return Object.fromEntries(
    pick([
      [file(main, config)],
      [file(main, rest), ...split],
      [file(`config/_default/${main}`, rest), ...split],
    ]),
  );
}
