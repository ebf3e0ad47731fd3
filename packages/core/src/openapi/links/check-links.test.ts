import { folderWith } from '@docs-review/testkit/files';
import { describe, expect, it } from 'vitest';
import { Root } from '../../input/root.ts';
import { openSite } from '../../hugo/site.ts';
import { transformSpecs } from '../transform.ts';

const SPEC = 'api-docs/alpha/v1/ref.yml';
const page = (frontMatter = '', body = '') => `---\ntitle: T\n${frontMatter}\n---\n${body}\n`;
const SITE = {
  'hugo.yml': 'baseURL: https://docs.example.com/',
  'data/products.yml': 'alpha: {content_path: alpha/v1}\nnext: {content_path: alpha/v2}',
  'content/a.md': page('aliases: [/old/]', '## Real\n## Café'),
  'content/draft.md': page('draft: true'),
  'content/reuses.md': page('source: /shared/text.md'),
  'content/shared/text.md': '## From shared',
  'content/alpha/v1/guides/write-data.md': page(),
  'content/alpha/v2/query-data.md': page(),
  'content/café.md': page(),
  'static/img/a.png': '',
};

async function check(spec, files = {}, options = {}) {
  const site = openSite(new Root(folderWith({ ...SITE, [SPEC]: spec, ...files })));
  return transformSpecs(site, { validateLinks: true, ...options });
}
const linking = (...links) => `description: |\n${links.map((link) => `  [x](${link})\n`).join('')}`;
const statusOf = async (link, files) => (await check(linking(link), files)).links[0]?.status;

describe('a link', () => {
  it('is reported only for a missing anchor, of /a/#real, /a/#nope, /a/?x=1 and /a', async () => {
    const { findings } = await check(linking('/a/#real', '/a/#nope', '/a/?x=1', '/a'));
    expect(findings).toEqual([
      {
        rule: 'broken-anchor',
        severity: 'warning',
        message: '/a/#nope names no heading or id on /a/.',
        file: SPEC,
        line: 3,
        path: '$.description',
        link: '/a/#nope',
      },
    ]);
  });

  it.each([
    ['/reuses/#from-shared', 'ok'],
    ['/reuses/#nope', 'broken-anchor'],
    ['/a/index.html?x=1#caf%C3%A9', 'ok'],
    ['/a/#top', 'ok'],
    ['/a/#page=2', 'ok'],
    ['/a/#/route', 'ok'],
    ['/a/#:~:text=words', 'ok'],
    ['/caf%C3%A9/', 'ok'],
    ['/A/', 'broken-link'],
    ['/%zz/', 'broken-link'],
    ['/', 'ok'],
    ['/alpha/', 'ok'],
    ['/alpha/#listed', 'unverified-anchor'],
    ['/img/a.png#x', 'ok'],
    ['/img/..%2F..%2Fhugo.yml', 'broken-link'],
    ['/old/#nope', 'broken-anchor'],
    ['/influxdb/version/guides/write-data/', 'ok'],
    ['https://docs.example.com/a/', 'ok'],
    ['HTTP://Docs.Example.com/nope/', 'broken-link'],
    ['//docs.example.com/a/#nope', 'broken-anchor'],
    ['https://example.com/nope/', undefined],
    ['https://docs.example.com@example.com/nope/', undefined],
    ['mailto:a@example.com', undefined],
    ['#tag/Write', undefined],
    ['../nope/', undefined],
  ])('to %s is %s', async (link, status) => {
    expect(await statusOf(link)).toBe(status);
  });

  it('to an alias is fine, with the real URL suggested', async () => {
    expect((await check(linking('/old/#real'))).findings).toMatchObject([
      { rule: 'alias-link', severity: 'info', message: '/old/#real redirects. Link to /a/#real instead.' },
    ]);
  });

  it("follows the host's redirects, and obeys the settings that turn a rule off", async () => {
    const files = {
      'static/_redirects': '/moved /a/',
      '.github/docs-review.yml': 'inspect: {skip: [broken-anchor, placeholder]}',
    };
    const { findings } = await check(`${linking('/moved', '/a/#nope')}href: /influxdb/version/a/`, files);
    expect(findings).toMatchObject([
      { rule: 'alias-link', message: '/moved redirects. Link to /a/ instead.' },
    ]);
  });

  it('to a draft is broken, and says so', async () => {
    expect((await check(linking('/draft/'))).findings).toMatchObject([
      { rule: 'broken-link', message: expect.stringMatching(/content\/draft\.md.*draft/) },
    ]);
  });

  it.each([
    ['/alpha/v1/guides/wirte-data#x', '/alpha/v1/guides/write-data/#x'],
    ['/alpha/v1/write-data/', '/alpha/v1/guides/write-data/'],
    ['/a/#rael', '/a/#real'],
    ['/alpha/v1/query-data/', undefined],
    ['/nothing-like-it/', undefined],
  ])('to %s has the nearest URL %s', async (link, suggestion) => {
    const { links, findings } = await check(linking(link));
    expect(links[0].suggestion).toBe(suggestion);
    expect(/Did you mean (.*)\?/.exec(findings[0].message)?.[1]).toBe(suggestion);
  });

  it.each([
    ['/docs/a/', 'ok'],
    ['/a/', 'ok'],
    ['https://example.com/docs/nope/', 'broken-link'],
    ['https://example.com/blog/', undefined],
  ])('to %s is %s on a site below /docs/', async (link, status) => {
    expect(await statusOf(link, { 'hugo.yml': 'baseURL: https://example.com/docs/' })).toBe(status);
  });

  it('is placed on its own line, however its text is folded or escaped', async () => {
    const { findings } = await check(`tags:
  - description: >-
      \`[x](/no/)\` and [one
      word](/no/) and
      <a href="/no/">x</a> ![x](/no.png) [y]


      [y]: /no/
    summary: "\\u00e9\\n\\n[x](/no/) \\
      [x](\\/no\\/)"
    example: {description: '[x](/no/)'}
`);
    expect(findings.map(({ rule, line, path }) => `${rule} ${line} ${path}`)).toEqual([
      'broken-link 4 $.tags[0].description',
      'broken-link 5 $.tags[0].description',
      'broken-image 5 $.tags[0].description',
      'broken-link 8 $.tags[0].description',
      'broken-link 9 $.tags[0].summary',
      'broken-link 10 $.tags[0].summary',
    ]);
  });

  it('can be the whole of an added field', async () => {
    const { links } = await check('summary: /ping\nhref: /nope/', {}, { fields: ['summary', 'href'] });
    expect(links).toMatchObject([{ link: '/nope/', line: 2, status: 'broken-link' }]);
  });

  it('cannot be checked with no site', async () => {
    const site = openSite(new Root(folderWith({ [SPEC]: linking('/a/') })));
    await expect(transformSpecs(site, { validateLinks: true })).rejects.toThrow('no Hugo configuration');
  });
});

describe('generated paths', () => {
  const declared = {
    '.github/docs-review.yml': "generated: [/files/*.json, 'made/**', '!/alpha/v1/api/old/']",
  };

  it.each([
    ['/alpha/v1/api/#tag/Write', {}, 'generated'],
    ['/alpha/v1/api/write', {}, 'generated'],
    ['/alpha/v2/api/', {}, 'broken-link'],
    ['/alpha/v1/api/write/', { 'content/alpha/v1/api/by-hand.md': page() }, 'broken-link'],
    ['/files/a.json', {}, 'broken-link'],
    ['/files/a.json', declared, 'generated'],
    ['/made/a/b/', declared, 'generated'],
    ['/made/d/', { ...declared, 'content/made/d.md': page('draft: true') }, 'generated'],
    ['/alpha/v1/api/old/', declared, 'broken-link'],
  ])('%s with %j is %s', async (link, files, status) => {
    expect(await statusOf(link, files)).toBe(status);
  });
});

describe('an anchor that is not in the text', () => {
  const template = (text) => ({ 'layouts/shortcodes/box.html': text });

  it.each([
    ['has no template here', {}, 'unverified-anchor'],
    ['writes an id', template('<div id="{{ .Get 0 | anchorize }}"></div>'), 'unverified-anchor'],
    ['writes a heading', template('## {{ .Get 0 }}'), 'unverified-anchor'],
    ['includes other text', template('{{ (site.GetPage "b").Content }}'), 'unverified-anchor'],
    ['only wraps its text', template('{{ $id := 1 }}<p>{{ .Inner | markdownify }}</p>'), 'broken-anchor'],
  ])('on a page whose shortcode %s', async (_what, files, status) => {
    expect(await statusOf('/b/#made', { 'content/b.md': page('', '{{< box "Made" />}}'), ...files })).toBe(
      status,
    );
  });

  it.each([
    ['/b/#real/', '## Real\n{{< box >}}', 'broken-anchor'],
    ['/b/#nope', '[x]({{< relref "a" >}})', 'broken-anchor'],
    ['/b/#get-alpha', '## Get {{% param "product" %}}', 'unverified-anchor'],
    ['/b/#feedback', '', 'unverified-anchor'],
  ])('%s on a page that says %j is %s', async (link, body, status) => {
    const files = { 'content/b.md': page('', body), 'layouts/partials/foot.html': '<h2 id="feedback">' };
    expect(await statusOf(link, files)).toBe(status);
  });

  it("is made by the site's own rule for ids", async () => {
    const config = { 'hugo.yml': 'markup: {goldmark: {parser: {autoHeadingIDType: github-ascii}}}' };
    expect([await statusOf('/a/#cafe', config), await statusOf('/a/#cafe')]).toEqual(['ok', 'broken-anchor']);
  });
});

describe('a link that the change broke comes first', () => {
  const modified = (filename, before) => ({ filename, status: 'modified', before });
  const moved = { filename: 'content/a.md', status: 'renamed', previous_filename: 'content/was/here.md' };
  const hidden = { 'content/s/_index.md': page('cascade: {draft: true}'), 'content/s/p.md': page() };

  it.each([
    ['a removed page', '/gone/p/', { filename: 'content/gone/p.md', status: 'removed' }],
    ['a moved page', '/was/here/', moved],
    ['a removed file', '/img/b.png', { filename: 'static/img/b.png', status: 'removed' }],
    ['a changed slug', '/slug/', modified('content/a.md', page('slug: slug'))],
    ['a dropped alias', '/older/', modified('content/a.md', page('aliases: [/older/]'))],
    ['a new draft', '/draft/', modified('content/draft.md', page())],
    ['a draft whose old text is unknown', '/draft/', modified('content/draft.md')],
    ['a cascade', '/s/p/', modified('content/s/_index.md', page())],
    ['a reworded shared heading', '/reuses/#was', modified('content/shared/text.md', '## Was')],
  ])('for %s', async (_what, link, file) => {
    const change = { files: [file], textBefore: ({ before }) => before };
    const { links, findings } = await check(linking('/nope/', '/café/#nope', link), hidden, { change });
    const brokenBy = file.previous_filename ?? file.filename;
    expect(links.map((found) => [found.link, found.brokenBy])).toEqual([
      [link, brokenBy],
      ['/nope/', undefined],
      ['/café/#nope', undefined],
    ]);
    expect(findings[0].message).toContain(`The change to ${brokenBy} broke it.`);
  });

  it('with the URL that its page moved to', async () => {
    const change = { files: [moved], textBefore: () => undefined };
    expect((await check(linking('/was/here/#real'), {}, { change })).links[0].suggestion).toBe('/a/#real');
  });

  it('but not one that was broken before its page was edited', async () => {
    const files = [modified('content/a.md', page()), modified('content/draft.md', page('draft: true'))];
    const change = { files, textBefore: ({ before }) => before };
    const { links } = await check(linking('/a/#nope', '/draft/'), {}, { change });
    expect(links.map(({ brokenBy }) => brokenBy)).toEqual([undefined, undefined]);
  });
});
