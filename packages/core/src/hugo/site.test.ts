import { symlinkSync } from 'node:fs';
import { folderWith } from '@docs-review/testkit/files';
import { describe, expect, it } from 'vitest';
import { unpublishedFiles } from '../impact/no-page.ts';
import { siteFindings } from '../review/map-change.ts';
import { Root } from '../input/root.ts';
import { openSite } from './site.ts';

const siteWith = (files) => openSite(new Root(folderWith(files)));
const page = (frontMatter = 'title: Page') => `---\n${frontMatter}\n---\nText.\n`;
const urlsOf = (files) =>
  Object.fromEntries(
    siteWith(files)
      .pages()
      .map(({ file, url }) => [file, url]),
  );

// tests/hugo-urls.test.ts compares mixes of these rules with real Hugo.
const wholeSite = (site) => ({ findings: siteFindings(site), unpublished: unpublishedFiles(site) });

describe('URLs', () => {
  it.each([
    ['content/café.md', '/café/'],
    ['content/a b.md', '/a-b/'],
    ['content/A-&-B.md', '/a--b/'],
    ['content/x/index.md', '/x/'],
    ['content/_index.md', '/'],
    ['content/v1.2/notes.v2.markdown', '/v1.2/notes.v2/'],
  ])('gives %s the URL %s', (file, url) => {
    expect(urlsOf({ [file]: page() })).toEqual({ [file]: url });
  });

  it("keeps a term's case with disablePathToLower", () => {
    const site = siteWith({
      'hugo.toml': 'disablePathToLower = true',
      'content/a.md': page('tags: [Peat Moss]'),
    });
    expect(site.urls()).toContain('/tags/Peat-Moss/');
  });

  it("leaves the path of baseURL out, since a URL is from the site's root", () => {
    const site = siteWith({ 'hugo.toml': "baseURL = 'https://example.org/docs'", 'content/a.md': page() });
    expect([site.hugo.basePath, site.pages()[0].url]).toEqual(['/docs/', '/a/']);
  });

  it("puts an alias below its page's language, as Hugo does since 0.155", () => {
    const site = siteWith({
      'hugo.yaml': 'languages: {en: {weight: 1}, fr: {weight: 2}}',
      'content/a.fr.md': page('aliases: [/old]'),
    });
    expect(site.pages()[0].aliases).toEqual(['/fr/old/']);
  });

  it('gives an ugly section its folder, where Hugo has written it since 0.148', () => {
    const files = {
      'hugo.json': '{"uglyURLs": true}',
      'content/s/_index.md': page(),
      'content/s/a.md': page(),
    };
    expect(Object.values(urlsOf(files))).toEqual(['/s/', '/s/a.html']);
  });

  it('reads permalinks written as a list of rules', () => {
    const config =
      'permalinks:\n  - target: {kind: page, path: "/news/**"}\n    pattern: /:sectionslug/:year/:slug/';
    const files = {
      'hugo.yaml': config,
      'content/news/_index.md': page('title: The Latest'),
      'content/news/a.md': page('title: Out Now\ndate: 2024-05-01'),
    };
    expect(urlsOf(files)['content/news/a.md']).toBe('/the-latest/2024/out-now/');
  });

  it('lets config/production/ override config/_default/, and reads a split file of one language', () => {
    const files = {
      'config/_default/hugo.toml': 'uglyURLs = true',
      'config/production/hugo.yaml': 'uglyURLs: false',
      'config/development/hugo.yaml': 'disablePathToLower: true',
      'config/_default/languages.toml': '[en]\nweight = 1\n[fr]\nweight = 2',
      'config/_default/languages.fr.toml': "[permalinks]\ndocs = '/guide/:slug/'",
      'content/docs/A.md': page(),
      'content/docs/A.fr.md': page('title: Début'),
    };
    expect(Object.values(urlsOf(files)).sort()).toEqual(['/docs/a/', '/fr/guide/début/']);
  });

  it("takes a theme's pages and a mounted file, and lets the project's page win", () => {
    const files = {
      'hugo.yaml':
        'theme: t\nmodule:\n  mounts:\n    - {source: content, target: content}\n    - {source: README.md, target: content/about/_index.md}',
      'README.md': '# About',
      'content/a.md': page(),
      'themes/t/content/a.md': page(),
      'themes/t/content/b.md': page(),
    };
    expect(urlsOf(files)).toEqual({
      'README.md': '/about/',
      'content/a.md': '/a/',
      'themes/t/content/b.md': '/b/',
    });
  });

  it("takes a vendored module's pages, with no warning", () => {
    const site = siteWith({
      'hugo.yaml': 'module: {imports: [{path: example.org/m}]}',
      '_vendor/example.org/m/content/a.md': page(),
    });
    expect([site.pages()[0].url, site.hugo.gaps]).toEqual(['/a/', []]);
  });

  it('knows what is served besides pages', () => {
    const site = siteWith({
      'content/docs/a/index.md': page('tags: [Two Words]\naliases: [/old]'),
      'content/docs/a/shot.png': '',
      'content/docs/soon.md': page('draft: true'),
      'static/logo.svg': '',
    });
    const urls = [
      '/docs/a',
      '/old/',
      '/docs/',
      '/tags/two-words/',
      '/docs/a/shot.png',
      '/logo.svg',
      '/docs/soon/',
      '/nothing/',
    ];
    expect(urls.map((url) => site.targetAt(url)?.kind)).toEqual([
      'page',
      'alias',
      'list',
      'list',
      'file',
      'file',
      'unpublished',
      undefined,
    ]);
  });
});

describe('front matter as people save it', () => {
  const clean = '---\ntitle: A\nslug: moved\n---\nText.\n';
  it.each([
    ['a byte-order mark', `\uFEFF${clean}`],
    ['CR alone', clean.replaceAll('\n', '\r')],
    ['a legacy code page in its title', Buffer.from(clean.replace('A', 'Café'), 'latin1')],
    ['Org mode', '#+TITLE: A\n#+SLUG: moved\nText.'],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['a blank first line', `\n${clean}`],
    ['a key in another case', clean.replace('slug', 'SLUG')],
    ['a quoted key and a comment', '---\n"slug": "moved" # for now\n---\n'],
    ['an anchor', '---\ntitle: &name moved\nslug: *name\n---\n'],
    ['a merge key', '---\nbase: &base {slug: moved}\n<<: *base\n---\n'],
    ['more than a buffer of it', `---\ndescription: ${'long '.repeat(3000)}\nslug: moved\n---\n`],
    ['TOML', '+++\nSlug = "moved"\n+++\n'],
    ['JSON', '{ "title": "A } \\" {", "slug": "moved" }\nText.'],
  ])('reads one with %s', (_, text) => {
    const site = siteWith({ 'content/a.md': text });
    expect([site.pages()[0].url, wholeSite(site).findings]).toEqual(['/moved/', []]);
  });

  it.each([
    ['UTF-16', Buffer.from(`\uFEFF${clean}`, 'utf16le'), 1, 'UTF-16'],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${clean}`, 'utf16le').swap16(), 1, 'UTF-16'],
    ['a legacy code page in a slug', Buffer.from(clean.replace('moved', 'café'), 'latin1'), 3, 'not UTF-8'],
    ['CR alone in TOML', '+++\rtitle = "A"\r+++\r', 1, 'carriage return'],
    ['a non-breaking space', '---\ntitle: A\nslug:\u00a0b\nweight: 1\n---\n', 3, 'non-breaking space'],
    ['a shortcode in its place', '\n{{< note >}}Hi{{< /note >}}', 2, 'takes the "{"'],
    ['a key twice', '---\ntitle: A\nmenu:\n  a: 1\n  a: 2\n---\n', 5, '"a" is there twice'],
    ['a quote left open', '---\ntitle: "A\nweight: 1\nslug: b\n---\n', 2, 'quoted'],
    ['30 February', '---\nmenu:\n  date: x\ndate: 2024-02-30\n---\n', 4, '"date" as a date'],
    ['a full address as an alias', '---\naliases: [https://a.example/b]\n---\n', 2, 'full address'],
  ])('names the line and the cause for %s', (_, text, line, cause) => {
    expect(siteFindings(siteWith({ 'content/a.md': text }))).toMatchObject([
      { rule: 'front-matter', line, message: expect.stringContaining(cause) },
    ]);
  });

  it.each([
    ['YAML', '---\ntitle: A\ntags: [a, b\nweight: 1\n---\n', 4],
    ['TOML', '\n+++\ntitle = "A"\nweight = = 1\n+++\n', 4],
    ['JSON', '{\n"title": "A"\n"weight": 1\n}\n', 3],
    ['unclosed', '---\ntitle: A\n\nText.\n', 1],
  ])('warns of broken %s front matter with its line, and maps the other pages', (_, text, line) => {
    const site = siteWith({ 'content/bad.md': text, 'content/good.md': page() });
    expect(wholeSite(site).findings).toMatchObject([
      { rule: 'front-matter', severity: 'warning', file: 'content/bad.md', line },
    ]);
    expect(site.pageOf('content/good.md').url).toBe('/good/');
  });
});

describe('what cannot be known, or is claimed twice', () => {
  it('warns of content adapters, remote modules and mounts outside the root', () => {
    const config =
      'module:\n  imports: [{path: github.com/acme/theme}]\n  mounts: [{source: content, target: content}, {source: ../x, target: content/x}]';
    const { findings } = wholeSite(siteWith({ 'hugo.yaml': config, 'content/books/_content.gotmpl': '' }));
    expect(findings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/"\.\.\/x" is outside the root.*without building/),
      expect.stringMatching(/"github.com\/acme\/theme".*without building/),
      expect.stringMatching(/content adapter.*without building/),
    ]);
  });

  it('leaves out the findings that the configuration skips', () => {
    const files = {
      '.github/docs-review.yml': 'pages: {skip: [incomplete-map]}',
      'content/_content.gotmpl': '',
    };
    expect(wholeSite(siteWith(files)).findings).toEqual([]);
  });

  it('reports two pages at one URL, and an alias over a page', () => {
    const files = {
      'content/a.md': page(),
      'content/b.md': page('url: /a/'),
      'content/c.md': page(),
      'content/d.md': page('title: D\naliases: [/c, /d]'),
    };
    expect(wholeSite(siteWith(files)).findings).toMatchObject([
      { rule: 'url-collision', url: '/a/', file: 'content/b.md', line: 2 },
      { rule: 'url-collision', url: '/c/', file: 'content/d.md', line: 3 },
    ]);
  });

  it('reports a file that Hugo drops for its namesake', () => {
    const { findings, unpublished } = wholeSite(
      siteWith({ 'content/a.md': page(), 'content/a/index.md': page() }),
    );
    expect(findings).toMatchObject([{ rule: 'url-collision', url: '/a/', file: 'content/a.md' }]);
    expect(unpublished).toEqual([
      { file: 'content/a.md', why: 'Hugo takes content/a/index.md for the same page' },
    ]);
  });

  it('names the line of a mistake in the configuration', () => {
    expect(() => siteWith({ 'hugo.toml': 'title = "A"\nbaseURL = https://x' }).pages()).toThrow(
      /^hugo.toml:2: not valid TOML/,
    );
    expect(() => siteWith({ 'hugo.toml': 'ignoreFiles = ["*.tmp"]' }).pages()).toThrow(
      /^hugo.toml: ignoreFiles takes regular expressions/,
    );
  });
});

describe('the edge of the root', () => {
  it('reads no source that climbs out, or that is a symlink to outside', () => {
    const outer = folderWith({
      'secret.md': 'SECRET',
      'site/content/up.md': page('source: /../../secret.md'),
      'site/content/linked.md': page('source: /shared/link.md'),
      'site/content/shared/_index.md': page('draft: true'),
    });
    symlinkSync(`${outer}/secret.md`, `${outer}/site/content/shared/link.md`);
    const site = openSite(new Root(`${outer}/site`));
    expect(
      site
        .pages()
        .flatMap((each) => site.sourcesOf(each))
        .map(({ file }) => file),
    ).toEqual(['content/linked.md', 'content/up.md']);
    expect(wholeSite(site).findings.map(({ rule }) => rule)).toEqual(['missing-source', 'missing-source']);
  });

  it('does not follow a symlinked folder of content', () => {
    const outer = folderWith({ 'other/a.md': page(), 'site/content/b.md': page() });
    symlinkSync(`${outer}/other`, `${outer}/site/content/other`);
    expect(openSite(new Root(`${outer}/site`)).urls()).not.toContain('/other/a/');
  });
});
