import { memorySite, pageWith } from '@docs-review/testkit/memory-site';
import { folderWith } from '@docs-review/testkit/files';
import { describe, expect, it } from 'vitest';
import { Root } from '../input/root.ts';
import { openSite } from '../hugo/site.ts';
import { transformSpecs } from '../openapi/transform.ts';
import { inspectPages } from './inspect-pages.ts';

const HUGO = { 'hugo.toml': 'baseURL = "https://docs.example.com/"' };
const TARGET = pageWith('<h2 id="set_up">Set up</h2><a name="old"></a><h2 id="café">Café</h2>');

const linking = (...hrefs) => pageWith(hrefs.map((href) => `<p><a href="${href}">Link</a></p>`).join(''));
const alias = (to) => `<html><head><meta http-equiv="refresh" content="0; url=${to}"></head></html>`;
const summary = (findings) => findings.map(({ rule, link }) => `${rule} ${link}`);

async function inspect(pages, { files = HUGO, base, urls = ['/a/'], skip } = {}) {
  const source = memorySite(pages, base);
  const findings = await inspectPages(source, urls, { site: openSite(new Root(folderWith(files))), skip });
  return Object.assign(summary(findings), { findings, requests: source.requests });
}

describe('links', () => {
  it('are broken when nothing is there, however they are written', async () => {
    const broken = [
      '/nope/',
      '../nope',
      'nope.html?a=1',
      'https://docs.example.com/nope/',
      '//docs.example.com/no/',
      '/file.pdf/',
      '',
    ];
    const fine = ['/b/', '/b', '/b/index.html', '../b/?a=1', '/caf%C3%A9/', '/c%23/', '#', '?tab=1'];
    const pages = {
      '/a/': linking(...fine, ...broken),
      '/b/': TARGET,
      '/café/': TARGET,
      '/c#/': TARGET,
      '/file.pdf': 200,
    };
    expect([...(await inspect(pages, { urls: ['/a/', '/b/'] }))]).toEqual(
      broken.map((href) => `broken-link ${href}`),
    );
  });

  it('to other sites are not requested', async () => {
    const page = linking(
      'https://example.com/a/',
      'mailto:a@example.com',
      'http://localhost:8086/',
      'http://[',
    );
    expect((await inspect({ '/a/': page })).requests).toEqual(['get /a/']);
  });

  it('need an anchor that the page has', async () => {
    const fine = [
      '/b/#set_up',
      '/b/#old',
      '/b/#caf%C3%A9',
      '/b/#top',
      '/b/#:~:text=a',
      '/b/#/route',
      '/api/#get',
    ];
    const { findings } = await inspect({
      '/a/': linking(...fine, '/b/#set-up', '#nope'),
      '/b/': TARGET,
      '/api/': pageWith('<redoc></redoc>'),
    });
    expect(summary(findings)).toEqual(['broken-anchor /b/#set-up', 'broken-anchor #nope']);
    expect(findings[0].message).toContain('Did you mean #set_up?');
  });

  it('in a row of tabs need none', async () => {
    const tabs =
      '<div class="tabs"><a href="#mac">Mac</a><div class="tab-content"><a href="#no">No</a></div></div>';
    expect([...(await inspect({ '/a/': pageWith(tabs) }))]).toEqual(['broken-anchor #no']);
  });

  it('resolve against the base element', async () => {
    const page = `<base href="/b/">${linking('c/')}`;
    expect([...(await inspect({ '/a/': page, '/b/c/': TARGET }))]).toEqual([]);
  });

  it('cost one request for each target', async () => {
    const page = linking('/b/index.html', '/b/#old', '/b/?a', '/c/', '/c/', '/a/', '/d/');
    const pages = { '/a/': page, '/d/': page, '/b/': TARGET, '/c/': TARGET };
    const { requests } = await inspect(pages, { urls: ['/a/', '/d/', '/a/'] });
    expect(requests).toEqual(['get /a/', 'get /d/', 'get /b/', 'probe /c/']);
  });

  it('cost none when their rules are off, or the build generates the target', async () => {
    const pages = { '/a/': linking('/api/', '/api/v1/#a') };
    const files = { '.github/docs-review.yml': 'generated: /api/**' };
    expect((await inspect(pages, { files })).requests).toEqual(['get /a/']);
    expect((await inspect(pages, { skip: ['broken-link', 'broken-anchor'] })).requests).toEqual(['get /a/']);
  });

  it('are not called broken without a clear answer', async () => {
    const { findings } = await inspect({
      '/a/': linking('/b/#a', '/c/', '/d/'),
      '/b/': 429,
      '/c/': 0,
      '/d/': 503,
    });
    expect(findings).toMatchObject([
      {
        rule: 'page-error',
        severity: 'info',
        message: expect.stringMatching(/^3 links could not be checked/),
      },
    ]);
  });

  it('show what was not resolved in them', async () => {
    const page = linking(
      '/product/version/a/',
      '/cli/version/',
      '/%7B%7B%3C%20key%20%3E%7D%7D/',
      '#ZgotmplZ',
    );
    expect([...(await inspect({ '/a/': page, '/cli/version/': TARGET }))]).toEqual([
      'placeholder /product/version/a/',
      'raw-shortcode /%7B%7B%3C%20key%20%3E%7D%7D/',
      'template-error #ZgotmplZ',
    ]);
  });

  it('show a placeholder even with the link rules off', async () => {
    const skip = ['broken-link', 'broken-anchor', 'broken-image'];
    const result = await inspect({ '/a/': linking('/product/version/a/', '/nope/') }, { skip });
    expect([...result]).toEqual(['placeholder /product/version/a/']);
  });

  it('include images, and can be turned off for one element', async () => {
    const page = pageWith(
      '<img src="no.png" alt="Chart"><img src="/ok.png"><img src="data:,"><a data-docs-review-ignore href="/no/">No</a>',
    );
    const { findings } = await inspect({ '/a/': page, '/ok.png': 200 });
    expect(findings).toMatchObject([{ rule: 'broken-image', link: 'no.png', excerpt: '![Chart](no.png)' }]);
  });
});

describe('media', () => {
  it.each([
    ['<video src="/no.mp4" poster="/no.png"></video>', ['broken-link /no.mp4', 'broken-image /no.png']],
    [
      '<audio><source src="/no.ogg"><track src="/no.vtt"></audio>',
      ['broken-link /no.ogg', 'broken-link /no.vtt'],
    ],
    [
      '<img src="/a,b.png" srcset="/a,b.png 1x,/no.png 2x, data:image/png;base64,AA 3x">',
      ['broken-image /no.png'],
    ],
    ['<object data="/no.pdf"></object><embed src="/no.svg">', ['broken-link /no.pdf', 'broken-link /no.svg']],
    ['<map><area href="/no/"><area></map>', ['broken-link /no/']],
    [
      '<iframe src="/a/#no"></iframe><iframe src="about:blank"></iframe><iframe src=""></iframe>',
      ['broken-link '],
    ],
    ['<img src="" data-src="/a,b.png"><img src="" data-src="/no.png">', ['broken-image /no.png']],
  ])('in %s give %j', async (html, expected) => {
    expect([...(await inspect({ '/a/': pageWith(`<p>Text.</p>${html}`), '/a,b.png': 200 }))]).toEqual(
      expected,
    );
  });
});

describe('a link in a spec and on a page', () => {
  it('gets the same verdict', async () => {
    const fine = [
      '/b/#page=2',
      '/b/#:~:text=a',
      '/b/#top',
      '/made/x/',
      '/made/x/#y',
      '/b',
      '/latest/b/#set_up',
    ];
    const faulty = ['/b/#no', '/no/#page=2', '/unmade/', '/latest/no/', '/f.pdf/', ''];
    const hrefs = [...fine, ...faulty];
    const files = {
      ...HUGO,
      '.github/docs-review.yml': 'generated: [/made/**]\nredirects: [{from: /latest/*, to: "/:splat"}]',
      'content/b.md': '## Set up {#set_up}',
      'static/f.pdf': '',
      'api-docs/alpha/v1/ref.yml': `description: ${JSON.stringify(hrefs.map((href) => `[x](${href})`).join(' '))}`,
    };
    const onPage = await inspect({ '/a/': linking(...hrefs), '/b/': TARGET, '/f.pdf': 200 }, { files });
    const inSpec = await transformSpecs(openSite(new Root(folderWith(files))), { validateLinks: true });
    const expected = faulty.map((href) => `${href === '/b/#no' ? 'broken-anchor' : 'broken-link'} ${href}`);
    expect([...onPage]).toEqual(expected);
    expect(summary(inSpec.findings.filter(({ rule }) => rule !== 'alias-link'))).toEqual(expected);
  });
});

describe('links that a script or a draft explains', () => {
  it('may be routes of an API reference, unless the page has such ids itself', async () => {
    const pages = {
      '/a/': linking('/b/#operation/get', '/c/#operation/get'),
      '/b/': TARGET,
      '/c/': pageWith('<h2 id="operation/put">Put</h2>'),
    };
    expect([...(await inspect(pages))]).toEqual(['broken-anchor /c/#operation/get']);
  });

  it('may be empty for a tooltip or a button', async () => {
    const page = pageWith('<p><a href="" title="Tip">A</a> <a href="" onclick="go()">B</a></p>');
    expect([...(await inspect({ '/a/': page }))]).toEqual([]);
  });

  it('name the setting for an API reference that the build lacks, and only then', async () => {
    const files = {
      ...HUGO,
      'content/a.md': '',
      'api-docs/alpha/v1/ref.yml': '',
      'api-docs/beta/v1/ref.yml': '',
    };
    const pages = { '/a/': linking('/alpha/v1/api/write/', '/beta/v1/api/write/'), '/beta/v1/api/': TARGET };
    const { findings } = await inspect(pages, { files });
    expect(findings.map(({ message }) => message)).toEqual([
      expect.stringContaining('list /alpha/v1/api/** under "generated"'),
      expect.stringContaining('Correct the link'),
    ]);
  });

  it('name the draft that they lead to', async () => {
    const files = { ...HUGO, 'content/b.md': '---\ndraft: true\n---\n' };
    const { findings } = await inspect({ '/a/': linking('/b/') }, { files });
    expect(findings[0].message).toMatch(/content\/b\.md.*draft/);
  });
});

describe('menus and footers', () => {
  const withMenu = (...hrefs) =>
    `<nav>${hrefs.map((href) => `<a href="${href}">Go</a>`).join('')}</nav><main><p>Text.</p></main>`;
  const urls = Array.from({ length: 20 }, (_, number) => `/p${number}/`);
  const everywhere = (page) => Object.fromEntries(urls.map((url) => [url, page]));

  it('give one warning for each dead target, with a few of its pages', async () => {
    const page = withMenu('/p1/', '/no/', '../no/', '/no', '/no/#a', '#skip', 'help', '', '#');
    const { findings } = await inspect(everywhere(page), { urls });
    expect(findings).toMatchObject(
      ['/no/', '#skip', 'help'].map((link) => ({ link, severity: 'warning', pages: urls.slice(0, 5) })),
    );
  });

  it('are checked on the pages where the rule is on, however many come first where it is off', async () => {
    const files = { '.github/docs-review.yml': 'inspect: {ignore: [{paths: ["/p*", "!/p19/"]}]}' };
    const { findings } = await inspect(everywhere(withMenu('/no/')), { urls, files });
    expect(findings).toMatchObject([{ link: '/no/', pages: ['/p19/'] }]);
  });
});

describe('past a limit', () => {
  it('a page keeps its links before its anchors, and says how many were cut', async () => {
    const anchors = Array.from({ length: 10_002 }, (_, number) => `#a${number}`);
    const { findings } = await inspect({ '/a/': linking(...anchors, '/no/') });
    expect(findings).toHaveLength(10_001);
    expect(findings.filter(({ rule }) => rule !== 'broken-anchor')).toMatchObject([
      { rule: 'page-error', message: expect.stringMatching(/^3 links .* limit of 10,000 links/) },
      { rule: 'broken-link', link: '/no/' },
    ]);
  });

  it('ten aliases in a chain are followed, and for eleven the limit is named', async () => {
    const chain = Array.from({ length: 11 }, (_, number) => [`/${number}/`, alias(`/${number + 1}/`)]);
    const pages = { ...Object.fromEntries(chain), '/11/': TARGET, '/a/': linking('/0/#old', '/1/#old') };
    const { findings } = await inspect(pages, { urls: ['/a/', '/0/', '/1/'] });
    const message = expect.stringContaining('limit of 10 aliases');
    expect(findings).toMatchObject([
      { url: '/a/', severity: 'info', excerpt: '/0/', message },
      { url: '/0/', severity: 'blocking', message },
    ]);
  });
});

describe('alias pages', () => {
  const pages = { '/old/': alias('https://docs.example.com/b/'), '/b/': TARGET, '/gone/': alias('/nope/') };

  it('lead links on to the real page', async () => {
    const page = linking('/old/', '/old/#old', '/old/#nope', '/gone/#a');
    expect([...(await inspect({ ...pages, '/a/': page }))]).toEqual([
      'broken-anchor /old/#nope',
      'broken-link /gone/#a',
    ]);
  });

  it('are inspected as the page that they lead to, once', async () => {
    const faulty = { ...pages, '/b/': pageWith('<p>TODO: more</p>') };
    for (const urls of [['/old/'], ['/old/', '/b/']]) {
      expect((await inspect(faulty, { urls })).findings).toMatchObject([{ rule: 'placeholder', url: '/b/' }]);
    }
  });

  it('are errors when they lead nowhere, or in a circle', async () => {
    const { findings } = await inspect({ ...pages, '/a/': alias('/a/') }, { urls: ['/gone/', '/a/'] });
    expect(findings.map(({ message }) => message)).toEqual([
      expect.stringContaining('leads to /nope/, which answered 404'),
      expect.stringContaining('in a circle'),
    ]);
  });
});

describe('under a path prefix', () => {
  const base = 'https://owner.example.com/pr-preview/pr-7/';

  it("what misses the preview's is one finding of each kind, and is still checked", async () => {
    const page = `<link rel=stylesheet href=/main.css>${linking('/pr-preview/pr-7/b/', '/b/', '/a/', '/nope/')}`;
    const { findings } = await inspect({ '/a/': page, '/b/': page }, { base, urls: ['/a/', '/b/'] });
    expect(findings).toMatchObject([
      { url: '/a/', link: '/nope/', severity: 'blocking' },
      { url: '/b/', link: '/nope/', severity: 'blocking' },
      { pages: ['/a/', '/b/'], link: '/main.css', severity: 'warning' },
      { pages: ['/a/', '/b/'], excerpt: '/b/, /a/, /nope/', severity: 'info' },
    ]);
  });

  it("a link that misses the live site's is broken, unless it is meant for a neighbour", async () => {
    const files = { 'hugo.toml': 'baseURL = "https://example.com/docs/"' };
    const page = linking(
      '/docs/b/',
      '/b/',
      '/blog/',
      'https://example.com/b/',
      'https://example.com/docs/no/',
    );
    const { findings } = await inspect(
      { '/a/': page, '/b/': TARGET },
      { files, base: 'https://example.com/docs/' },
    );
    expect(summary(findings)).toEqual(['broken-link /b/', 'broken-link https://example.com/docs/no/']);
    expect(findings[0].message).toContain('Write /docs/b/');
  });
});
