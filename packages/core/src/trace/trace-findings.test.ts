import { memorySite } from '@docs-review/testkit/memory-site';
import { folderWith } from '@docs-review/testkit/files';
import { buildWithHugo } from '@docs-review/testkit/hugo';
import { beforeAll, describe, expect, it } from 'vitest';
import { Root } from '../input/root.ts';
import { openSite } from '../hugo/site.ts';
import { inspectPages } from '../review/inspect-pages.ts';
import { traceFindings } from './trace-findings.ts';

const lines = (...all) => `${all.join('\n')}\n`;
const usingShared = lines('---', 'title: Write', 'source: /shared/write.md', '---');

const SITE = {
  'config.toml':
    'baseURL = "https://docs.example.com/"\ndisableKinds = ["taxonomy", "term", "rss", "sitemap"]',
  'data/products.yml': lines(
    'a: {name: Alpha Core, content_path: a/core}',
    'b: {name: Alpha Cloud, content_path: a/cloud}',
  ),
  'layouts/_default/single.html': lines(
    '<title>{{ .Title }}</title><main><h1>{{ .Title }}</h1>{{ with .Params.notice }}<p>{{ . }}</p>{{ end }}',
    '{{ with .Params.source }}{{ $text := (site.GetPage .).RawContent }}',
    '{{ replace $text "/product/version/" (print "/" $.File.Dir) | $.RenderString }}',
    '{{ else }}{{ .Content }}{{ end }}</main>',
  ),
  'layouts/_default/list.html':
    '<main><p>Pages</p>{{ range .Pages }}<h3><a href="{{ .RelPermalink }}">Open</a></h3><p>{{ .Description }}</p>{{ end }}</main>',
  'layouts/shortcodes/help.html': 'Or [ask the support team](/help/). <a href="/from-layout/">More</a>',
  'layouts/shortcodes/include.html': '{{ (site.GetPage (.Get 0)).Content }}',
  'content/shared/note.md': lines('A note.', '', 'TODO: finish the note.'),
  'content/shared/_index.md': lines('---', 'cascade: {build: {render: never}}', '---'),
  'content/shared/write.md': lines(
    'Write **points** in batches.',
    '',
    'Give the **database name and a token.',
    '',
    '```md',
    '[An example](/product/version/nope/)',
    '```',
    '',
    'See [the limits](/product/version/nope/).',
  ),
  'content/a/core/write.md': usingShared,
  'content/a/cloud/write.md': usingShared,
  'content/a/core/install.md': lines('---', 'weight: 1', 'title: Install Alpha Cloud', '---', 'Run it.'),
  'content/old/_index.md': lines(
    '---',
    'title: Old',
    'cascade:',
    '  notice: Use {{< latest >}} instead',
    '---',
  ),
  'content/old/one.md': lines('---', 'title: One', 'description: All about {{< name >}}', '---', 'One.'),
  'content/old/two.md': lines('+++', '', 'title = "Two {{% name %}}"', '+++', 'Two.'),
  'content/twice.md': lines(
    '---',
    'title: Twice',
    '---',
    '<!-- Set the `size flag. -->',
    'On a small machine:',
    '',
    'Set the `size flag.',
    '',
    'On a large server:',
    '',
    'Set the `size flag.',
    '',
    '[One](/no/) and',
    '[two][ref].',
    '',
    '[ref]: /no/',
  ),
  'content/table.md': lines(
    '---',
    'title: Table',
    '---',
    '| a | b |',
    '|---|---|',
    '| one | two |',
    '',
    '| three | four |',
    '| five | six |',
  ),
  'content/ja.md': lines(
    '---',
    'title: 日本語',
    '---',
    'まず**設定**を開きます。',
    '',
    '次に**「保存」**を押します。',
  ),
  'content/alike.md': lines('---', 'title: Alike', '---', ...Array(120).fill('Set the `size flag.\n')),
  'content/ref.md': lines(
    '---',
    'title: Ref',
    '---',
    'First.',
    '',
    'See [the table]({{< relref "table.md#nope" >}}).',
  ),
  'content/included.md': lines('---', 'title: Included', '---', '{{< include "/shared/note.md" >}}'),
  'content/help.md': lines(
    '---',
    'title: Help',
    '---',
    'Sign in to the console with the account that you were given. {{< help >}}',
    '',
    'To change a role, [ask the support team](/help/).',
  ),
  'content/help2.md': lines('---', 'title: More help', '---', '{{< help >}}'),
};

let pages;
beforeAll(async () => {
  const built = Object.entries(await buildWithHugo(SITE));
  pages = Object.fromEntries(built.map(([file, html]) => [`/${file.replace(/index\.html$/, '')}`, html]));
});

async function traced(urls, files = SITE) {
  const site = openSite(new Root(folderWith(files)));
  return traceFindings(site, await inspectPages(memorySite(pages), urls, { site }));
}
const places = (findings) => findings.map(({ file, line }) => (line ? `${file}:${line}` : file));

describe('traceFindings, on pages that Hugo built', () => {
  it('gives a fault in a shared file once, with its pages', async () => {
    const urls = ['/a/core/write/', '/a/cloud/write/'];
    expect(await traced(urls)).toMatchObject([
      { rule: 'raw-markdown', file: 'content/shared/write.md', line: 3, url: urls[0], pages: urls },
      { rule: 'broken-link', file: 'content/shared/write.md', line: 9, pages: urls },
    ]);
  });

  it.each([
    ['a title that names another product', ['/a/core/install/'], ['content/a/core/install.md:3']],
    [
      'a title, and a cascaded value',
      ['/old/two/', '/old/one/'],
      ['content/old/two.md:3', 'content/old/_index.md:4'],
    ],
    ['the description of a listed page', ['/old/'], ['content/old/one.md:3']],
    [
      'each of two like faults, and not a comment',
      ['/twice/'],
      [7, 11, 13, 16].map((line) => `content/twice.md:${line}`),
    ],
    ['the first row that left a table', ['/table/'], ['content/table.md:8']],
    ['text with no spaces', ['/ja/'], ['content/ja.md:6']],
    ['a link that Hugo resolved', ['/ref/'], ['content/ref.md:6']],
    ['an included file', ['/included/'], ['content/shared/note.md:3']],
  ])('finds %s', async (_what, urls, expected) => {
    expect(places(await traced(urls))).toEqual(expected);
  });

  it("points into a shortcode's template, though the page has the same words elsewhere", async () => {
    expect(places(await traced(['/help/']))).toEqual(Array(2).fill('layouts/shortcodes/help.html:1'));
  });

  it('joins the pages that show one broken link of a layout', async () => {
    const findings = await traced(['/help/', '/help2/']);
    expect(findings.filter(({ link }) => link)).toMatchObject([{ pages: ['/help/', '/help2/'] }]);
  });

  it('gives only the file where several lines fit as well', async () => {
    expect(places(await traced(['/alike/']))).toContain('content/alike.md');
  });

  it.each([
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['a byte-order mark', (text) => `\uFEFF${text}`],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('gives the same lines in a file saved with %s', async (_how, save) => {
    const findings = await traced(['/twice/'], {
      ...SITE,
      'content/twice.md': save(SITE['content/twice.md']),
    });
    expect(findings.map(({ line }) => line)).toEqual([7, 11, 13, 16]);
  });

  it('reads no included file outside the root', async () => {
    const outside = folderWith({ 'note.md': SITE['content/shared/note.md'] });
    const page = SITE['content/included.md'].replace('/shared', `../../../../../..${outside}`);
    expect(places(await traced(['/included/'], { ...SITE, 'content/included.md': page }))).toEqual([
      'content/included.md',
    ]);
  });

  it('gives no file in a folder with no site, and a repeated link once', async () => {
    expect(places(await traced(['/twice/'], {}))).toEqual([undefined, undefined, undefined]);
  });
});
