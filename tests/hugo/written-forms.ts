// Front matter and configuration as people type them, which no serialiser would write.

/** Lines that have no say in a URL, and that could trip a parser on its way to those that have. */
const NOISE = [
  'description: "Runs on\nat the margin"',
  "description: 'It''s\ndraft: true\nin a quote'",
  'description: >-\n  draft: true\n\n  slug: no',
  'description: |+\n    "open\n    [too',
  'description: plain text\n  that runs on',
  'description:\n"on the next line"',
  'description: "Tight"# comment',
  'description: Caf\u00e9\u0092s \u001b',
  'description: !important text',
  'keywords: [\none,\n\ttwo, # why\n]',
  'keywords:\n- a\n-   b',
  'keywords: !!seq [a]#c',
  'extra: {\nurl: /no/,\ndraft: true }',
  'extra:\n  note: "a\nslug: no\n  b"\n  depth: !!float 3',
  'extra:\n  - [\nslug: no]',
  'extra: !custom {a: 1}',
  '# draft: true',
  '? odd key\n: value',
];
const SLUGS = [
  '1.10',
  '010',
  '08',
  '0x1F',
  '0b11',
  '1_000',
  '1e3',
  '1.5e3',
  '+7',
  '.5',
  '5.',
  '1.2.3',
  '1:30',
];
const FLAGS = [
  'true',
  'True',
  'tRue',
  'false',
  'yes',
  'on',
  '"true"',
  "'T'",
  '1',
  '0',
  '2',
  '0.0',
  '"1"',
  '~',
  '',
];
const RENDERS = ['never', 'Never', 'link', 'always', 'false', '"false"', 'true', '0', '1', '"0"'];
const DATES = [
  ...[
    'YYYY-02-03',
    '"YYYY-02-03"',
    'YYYY-02-03T04:05:06Z',
    'YYYY-02-03T23:05:06.789-08:00',
    'YYYY-02-03T4:05:06',
  ],
  ...[
    'YYYY-02-03 04:05:06',
    'YYYY-02-03 04:05:06 +0100',
    'YYYY-02-03 04:05:06 +0100 CET',
    'YYYY-02-03 04:05:06Z',
  ],
  ...[
    'YYYY-02-03T04:05:06+0100',
    '03 Feb YYYY',
    '03 FEB YYYY',
    'Mon, 03 Feb YYYY 04:05:06 GMT',
    '03 Feb 01 04:05 UTC',
  ],
  ...['Mon Feb  3 04:05:06 YYYY', '1500000000', '99999999999', '2020', '""', ''],
  // Hugo refuses these.
  ...[
    'YYYY/02/03',
    'YYYY-2-3',
    'YYYY-02-30',
    'YYYY-02-03 04:05',
    'YYYY-02-03T04:05Z',
    'YYYY-02-03T24:00:00Z',
  ],
  ...[
    '3 Feb YYYY',
    'February 3, YYYY',
    '"1500000000"',
    'YYYY-02-03t04:05:06z',
    'YYYY-02-03T04:05:06 +01:00',
    'soon',
  ],
];
const IGNORED = [
  String.raw`[[:upper:]][[:digit:]]\.md$`,
  String.raw`/[^[:upper:]/]1[[:^alpha:]]`,
  String.raw`(?i)/P1\d\.MD\z`,
  String.raw`/(?i:[o-q])2\Q.\E`,
  String.raw`\p{Lu}\pN{2}\.`,
  String.raw`(?P<last>[\d-x]3)\.md`,
  String.raw`\/p\-?4|\x50\x{35}|{`,
];

function writer({ pick }) {
  const key = (name) => pick([name, name, name.toLowerCase(), name.toUpperCase(), `"${name}"`, `${name} `]);
  const text = (value) =>
    pick([
      ` ${value}`,
      ` ${value} # c`,
      ` "${value}"#c`,
      `\t'${value}'`,
      `\n  ${value}`,
      ` !!str ${value}`,
      ` >-\n  ${value}`,
    ]);
  const list = ([a, b]) =>
    pick([
      ` [${a}, ${b}]`,
      ` [\n${a},\n${b},\n]`,
      ` [ "${a}"\n, '${b}' ]`,
      `\n[\n  ${a}, ${b}\n]`,
      `\n- ${a}\n- ${b}`,
      `\n    - ${a}\n\n    # c\n    - "${b}"`,
      ` ${a} ${b}`,
    ]);
  const map = (name, value) =>
    pick([`\n  ${name}: ${value}`, ` {${name}: ${value}}`, ` {\n${name}: ${value}\n}`]);
  return { key, text, list, map };
}

/** A page's text. `id` keeps its URLs apart from other pages'. */
export function writtenPage(choices, id) {
  const { pick, chance } = choices;
  const { key, text, list, map } = writer(choices);
  const date = () => pick(DATES).replace('YYYY', pick(['2001', '2999']));
  const entries = [
    `title: Page ${id}`,
    chance(70) && pick(NOISE),
    chance(45) &&
      pick([
        `${key('slug')}:${text(`s${id}`)}`,
        `${key('slug')}: ${pick(SLUGS)}`,
        `slug: own\nbase: &base {slug: merged-${id}}\n<<: *base`,
      ]),
    chance(10) && `${key('url')}:${text(`/u/${id}/`)}`,
    chance(30) && `${key('aliases')}:${list([`/a/${id}/`, `/b/${id}`])}`,
    chance(20) && `${key(pick(['draft', 'draft', 'headless']))}: ${pick(FLAGS)}`,
    chance(15) && `${key('build')}:${map('render', pick(RENDERS))}`,
    chance(50) && `${key(pick(['date', 'date', 'publishDate', 'expiryDate', 'lastmod']))}: ${date()}`,
  ]
    .filter(Boolean)
    .reduce((order, entry) => (chance(50) ? [...order, entry] : [entry, ...order]), []);
  const opening = pick(['---\n', '---\n', '--- # settings\n', '---  \n', '\n---\n', '\uFEFF---\n']);
  const page = `${opening}${entries.join('\n')}\n---\nText.\n`;
  if (chance(8))
    return `+++ # settings\nSlug = ${pick(['1.10', '0x1F', `'t${id}'`])}\ndate = ${pick(['2001-02-03', '2999-02-03 04:05:06Z', '2001-02-03T23:05:06-08:00'])}\n+++\n`;
  if (chance(5))
    return `{\n"slug": ${pick(['1.10', '1e3', `"j${id}"`])}, "draft": ${pick(['0', '1', '"true"'])}\n}\n`;
  return page.replaceAll('\n', pick(['\n', '\n', '\n', '\r\n', '\r']));
}

export function writtenConfig(choices) {
  const { pick, chance } = choices;
  const { key, list, map } = writer(choices);
  const noise = pick(NOISE).replace(/^(description|keywords|extra)/, 'unused');
  const entries = [
    noise,
    `${key('permalinks')}:${map('dated', '"/:year/:month/:day/:sections/:slug/"')}`,
    `${key('disableKinds')}:${list(['rss', 'sitemap'])}`,
    `${key('ignoreFiles')}: [\n'${pick(IGNORED)}'\n]`,
    chance(30) && `${key('buildFuture')}: ${pick(['true', '"true"', '1', '0'])}`,
    chance(30) && `${key('uglyURLs')}: ${pick(['true', '"true"', '1', '"T"', '{\nplain: true\n}'])}`,
    chance(20) && '---\nbuildDrafts: true',
  ];
  const file = pick(['hugo.yaml', 'config.yml', 'config/_default/hugo.yaml', 'config/production/config.yml']);
  return { 'config/_default/params.yaml': 'a: 1', [file]: `${entries.filter(Boolean).join('\n')}\n` };
}
