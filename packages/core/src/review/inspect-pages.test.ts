import { memorySite, pageWith } from '@docs-review/testkit/memory-site';
import { folderWith } from '@docs-review/testkit/files';
import { describe, expect, it } from 'vitest';
import { Root } from '../input/root.ts';
import { openSite } from '../hugo/site.ts';
import { inspectPages } from './inspect-pages.ts';

const FAULT = '<p>{{&lt; a &gt;}}</p>';
const FINE = '<p>Some text.</p>';

function inspect(pages, files = {}, options = {}) {
  const site = openSite(new Root(folderWith(files)));
  return inspectPages(memorySite(pages), Object.keys(pages), { site, ...options });
}
const summary = (findings) => findings.map(({ url, rule }) => `${url} ${rule}`);
const settings = (yaml) => ({ '.github/docs-review.yml': `inspect:\n${yaml}` });

describe('the main content', () => {
  it.each([
    ['main', (inside, outside) => `<div>${outside}</div><main>${inside}</main><article>${outside}</article>`],
    ['a role, minified', (inside, outside) => `<body><p>x${outside}<div role=main class=a>${inside}</div>`],
    ['article', (inside, outside) => `<div>${outside}</div><article>${inside}</article>`],
    ['a usual id', (inside, outside) => `<div>${outside}</div><div id="content">${inside}</div>`],
    ['the body', (inside, outside) => `<header>${outside}</header>${inside}<footer>${outside}</footer>`],
    [
      'main with a menu in it',
      (inside, outside) => `<main><aside><nav>${outside}</nav></aside>${inside}</main>`,
    ],
  ])('is found as %s', async (_convention, layout) => {
    const findings = await inspect({ '/in/': layout(FAULT, FINE), '/out/': layout(FINE, FAULT) });
    expect(summary(findings)).toEqual(['/in/ raw-shortcode']);
  });

  it('is what the selector names, on the pages that have it', async () => {
    const layout = (inside, outside) =>
      `<main><div class="doc"><div><p class="body">${outside}</p></div><section class="a body">${inside}</section></div></main>`;
    const pages = {
      '/in/': layout(FAULT, 'x'),
      '/out/': layout(FINE, '{{% a %}}'),
      '/other/': pageWith(FAULT),
    };
    const findings = await inspect(pages, settings('  content: "#none, main\u00a0div.doc > [class].body"'));
    expect(summary(findings)).toEqual(['/in/ raw-shortcode', '/other/ raw-shortcode']);
  });

  it.each(['div:not(.a)', 'a + b', 'main >', '""'])('refuses the selector %s, with its line', (selector) => {
    expect(() => inspect({}, settings(`  content: ${selector}`))).toThrow(
      /docs-review.yml:2: .*CSS selector/,
    );
  });
});

describe('whole pages', () => {
  it.each([
    [404, /answered 404/],
    [503, /answered 503/],
    [0, /could not be read/],
    [pageWith('<h1>Whoops</h1><p>{{&lt; a &gt;}}</p>', '404 Page not found | Docs'), /404 Page not found/],
    [pageWith('<h1>Page not found</h1><p>Try the search.</p>'), /says "Page not found"/],
    [pageWith('<h1>Seite nicht gefunden</h1>'), /Seite nicht gefunden/],
  ])('an error page is one finding: %s', async (page, message) => {
    expect(await inspect({ '/a/': page })).toMatchObject([
      { rule: 'page-error', severity: 'blocking', message: expect.stringMatching(message) },
    ]);
  });

  it('a page about an error is not an error page', async () => {
    const pages = {
      '/http/404/': pageWith(`<h1>404 Not Found</h1>${FINE}`),
      '/a/': pageWith(`<h1>Fix "page not found"</h1>${FINE}`),
      '/b/': pageWith(`<h1>Not found</h1>${FINE.repeat(100)}`),
    };
    expect(await inspect(pages)).toEqual([]);
  });

  it('a page is empty with nothing, or nothing but a heading', async () => {
    const findings = await inspect({
      '/blank/': '<head><style>a{}</style></head><nav>Home</nav><main> <div></div> </main><footer>©</footer>',
      '/heading/': pageWith('<h1>A page</h1><button>Copy</button>'),
      '/picture/': pageWith('<h1>A page</h1><img src="https://example.com/a.png">'),
      '/drawn/': pageWith('<rapi-doc></rapi-doc>'),
      '/tags/': pageWith('<h1>Tags</h1>'),
    });
    expect(findings).toMatchObject([
      { url: '/blank/', rule: 'empty-page', severity: 'blocking' },
      { url: '/heading/', rule: 'empty-page', severity: 'warning' },
    ]);
  });

  it('reports progress for each page', async () => {
    const calls = [];
    await inspect({ '/a/': pageWith(FINE), '/b/': 404 }, {}, { onProgress: (...call) => calls.push(call) });
    expect(calls.join(' ')).toBe('1,2 2,2');
  });
});

describe('titles', () => {
  const files = {
    'data/products.yml': [
      'core: {name: Alpha Core, content_path: alpha/core}',
      'cloud: {name: Alpha Cloud, content_path: alpha/cloud}',
      'alpha: {name: Alpha, content_path: {v1: alpha/v1, v2: alpha/v2}}',
      'beta: {name: Beta, content_path: beta}',
    ].join('\n'),
    'content/beta/start.md': '---\ntitle: Get started with Beta\n---\n',
  };

  it.each([
    ['/alpha/core/a/', 'Install | Beta Documentation'],
    ['/alpha/core/a/', 'Install Alpha Cloud | Alpha Core Documentation'],
    ['/alpha/core/start/', 'Get started with Beta'],
  ])('%s is not "%s"', async (url, title) => {
    expect(await inspect({ [url]: pageWith(FINE, title) }, files)).toMatchObject([
      { rule: 'wrong-product', excerpt: title, message: expect.stringContaining('belongs to Alpha Core') },
    ]);
  });

  it.each([
    ['/alpha/core/a/', 'Install | Alpha Core Documentation', FINE],
    ['/alpha/core/a/', 'Install | Alpha Docs', FINE],
    ['/alpha/core/a/', 'Migrate to Alpha Cloud', FINE],
    ['/alpha/core/a/', 'Collect data with Beta', FINE],
    ['/alpha/core/cloud/', 'Try Alpha Cloud', FINE],
    ['/alpha/core/a/', 'Try Alpha Cloud', '<p>Alpha Cloud is a hosted Alpha Core.</p>'],
    ['/blog/a/', 'Install | Beta Documentation', FINE],
  ])('%s may be "%s"', async (url, title, content) => {
    expect(await inspect({ [url]: pageWith(content, title) }, files)).toEqual([]);
  });
});

describe('turning rules off', () => {
  const page = pageWith(`${FAULT}<p>TODO: more</p>`);

  it('by name, in the settings or for a run', async () => {
    const left = ['/a/ placeholder'];
    expect(summary(await inspect({ '/a/': page }, settings('  skip: raw-shortcode')))).toEqual(left);
    expect(summary(await inspect({ '/a/': page }, {}, { skip: ['raw-shortcode'] }))).toEqual(left);
  });

  it('by path', async () => {
    const ignore =
      '  ignore:\n  - paths: [/old/**, "!/old/kept/", /]\n  - {paths: a/b, rules: [placeholder]}';
    const pages = { '/': page, '/old/': page, '/old/a/b/': page, '/old/kept/': page, '/a/b/': page };
    expect(summary(await inspect(pages, settings(ignore)))).toEqual([
      '/old/kept/ raw-shortcode',
      '/old/kept/ placeholder',
      '/a/b/ raw-shortcode',
    ]);
  });

  it('for a whole page, on its main element', async () => {
    expect(await inspect({ '/a/': '<main data-docs-review-ignore="empty-page"></main>' })).toEqual([]);
  });

  it('offers the rule that a misspelt name meant', () => {
    expect(() => inspect({}, settings('  skip: [raw-shortcodes]'))).toThrow('Did you mean "raw-shortcode"?');
  });
});
