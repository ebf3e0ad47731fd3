import { openSite } from '@docs-review/core/hugo/site';
import { Root } from '@docs-review/core/input/root';
import { folderWith } from '@docs-review/testkit/files';
import { previewForTest } from '@docs-review/testkit/preview-for-test';
import { describe, expect, it } from 'vitest';
import { runReview } from './review.ts';
import { folderSite } from './source/folder-site.ts';
import { serve } from './source/location.ts';

/** Pages of this size are compared by their bytes first, as real ones are. */
const PADDING = `<!-- ${'padding '.repeat(300)} -->`;

function page(content, { head = '', menu = '', footer = '', title = 'Ferns' } = {}) {
  return `<!doctype html><html><head><title>${title}</title>${head}${PADDING}</head><body><nav>${menu}</nav>${PADDING}
<main><h1>${title}</h1><p>All about them.</p>${content}</main>${PADDING}<footer>${footer}</footer></body></html>`;
}

const alias = (to) => `<html><head><meta http-equiv="refresh" content="0; url=${to}"></head></html>`;
const built = (files) => folderSite(new Root(folderWith(files)), 'public');

function compare(before, after, root = {}) {
  return runReview({
    site: openSite(new Root(folderWith(root))),
    baseline: built(before),
    preview: built(after),
  });
}

async function changesOf(before, after) {
  const { comparison } = await compare({ 'index.html': page(before) }, { 'index.html': page(after) });
  return comparison.changes.map(({ kind, before, after }) => [kind, before, after]);
}

/** Three pages, a, b and c. */
const each = (make) => Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}/index.html`, make(name)]));
const places = ({ findings }) => findings.map(({ rule, url }) => `${rule} ${url}`);

describe('what is no change', () => {
  it.each([
    ['a tight list that becomes loose', '<ul><li>Dig</li></ul>', '<ul><li><p>Dig</p></li></ul>'],
    ['another way to write a character', '<p>Pots &amp; “beds”</p>', '<p>Pots &#38; &ldquo;beds&rdquo;</p>'],
    ['another way to write an address', '<a href="/a/index.html">A</a>', '<a href="a/">A</a>'],
    [
      'other colours in code',
      '<pre><span class=k>dig</span> in\n</pre>',
      '<pre>dig <span class=s>in</span></pre>',
    ],
    [
      'a link to a generated id',
      '<a href="#t-81f2">Go</a><p id="t-81f2">X</p>',
      '<a href="#t-c93a">Go</a><p id="t-c93a">X</p>',
    ],
    [
      'a fingerprint',
      '<a href="/kit.0a1b2c3d4e.zip?v=1">Kit</a>',
      '<a href="/kit.9f8e7d6c5b.zip?v=2">Kit</a>',
    ],
    ['a space that a minifier moved', '<code>a</code> <code>b</code>', '<code>a </code><code>b</code>'],
    ['the time of the build', '<p>Built on 2026-03-01 09:15:02</p>', '<p>Built on 2026-03-02 10:40:57</p>'],
  ])('%s', async (_, before, after) => {
    expect(await changesOf(before, after)).toEqual([]);
  });

  it('takes a date for a build time only where it is one', async () => {
    const dated = (text) => (day) => each(() => page(`<p>${text} March ${day}, 2027</p>`));
    const changes = async (site) => (await compare(site(1), site(2))).comparison.changes;
    expect(await changes(dated('Last updated'))).toEqual([]);
    expect(await changes(dated('Support ends on'))).toHaveLength(1);
    expect(await changesOf('<p>Last updated 2027-03-01</p>', '<p>Last updated 2027-03-02</p>')).toHaveLength(
      1,
    );
  });

  it('leaves out when an edited page was last updated', async () => {
    const version = (text, day, commit) =>
      `<p>${text}</p><div>Last modified May ${day}, 2027: ${commit}</div>`;
    expect(
      await changesOf(version('Dig', 1, 'Add ferns (0a1b2c3d)'), version('Sow', 2, 'Reword (9f8e7d6c)')),
    ).toEqual([['text', 'Dig', 'Sow']]);
  });
});

describe('a change', () => {
  const rows = (names) => `<table>${names.replace(/\w/g, '<tr><td>$&<td>1')}</table>`;
  const tabs = (...panels) => panels.map((panel) => `<div class="tab-pane fade">${panel}</div>`).join('');

  it.each([
    ['the indentation of code', '<pre>a:\n  b</pre>', '<pre>a:\nb</pre>', ['text', 'a:\n  b', 'a:\nb']],
    [
      'a cell',
      '<table><tr><td>Ivy<td>3<tr><td>Moss<td>4</table>',
      '<table><tr><td>Ivy<td>3<tr><td>Moss<td>5</table>',
      ['text', 'Moss | 4', 'Moss | 5'],
    ],
    [
      'a diagram',
      '<pre class=mermaid>A --> B</pre>',
      '<pre class=mermaid>A --> C</pre>',
      ['text', 'A --> B', 'A --> C'],
    ],
    ['a run of new blocks', '', '<h2>Pots</h2><p>Use clay.</p>', ['text', '', 'Pots\nUse clay.']],
    [
      'a new step, and not the steps that it renumbers',
      '<ol><li>Dig<li>Sow</ol>',
      '<ol><li>Plan<li>Dig<li>Sow</ol>',
      ['text', '', 'Plan'],
    ],
    [
      'a list that starts again',
      '<ol><li>Dig<li>Sow</ol>',
      '<ol><li>Dig</ol><ol><li>Sow</ol>',
      ['structure', 'Sow', 'Sow'],
    ],
    ['the level of a heading', '<h2>Pots</h2>', '<h3>Pots</h3>', ['structure', 'Pots', 'Pots']],
    ['emphasis', '<p>Never dig.</p>', '<p><b>Never</b> dig.</p>', ['structure', 'Never dig.', 'Never dig.']],
    [
      'a note that becomes a warning',
      '<div class=note>Frost</div>',
      '<div class=warning>Frost</div>',
      ['structure', 'Frost', 'Frost'],
    ],
    [
      'a split paragraph',
      '<p>Dig. Sow.</p>',
      '<p>Dig.</p><p>Sow.</p>',
      ['structure', 'Dig. Sow.', 'Dig.\nSow.'],
    ],
    [
      'a moved paragraph',
      '<p>Dig</p><p>Sow</p><p>Reap</p>',
      '<p>Sow</p><p>Reap</p><p>Dig</p>',
      ['structure', 'Dig', 'Dig'],
    ],
    [
      'a date in a link',
      '<a href=/kit-20270301.zip>Kit</a>',
      '<a href=/kit-20270401.zip>Kit</a>',
      ['link', 'Kit', 'Kit'],
    ],
    ['spaces within a line of code', '<pre>a  b</pre>', '<pre>a b</pre>', ['text', 'a  b', 'a b']],
    [
      'a paragraph that takes in the next',
      '<p>Dig deep beds.</p><p>Sow in rows.</p>',
      '<p>Dig deep beds, then sow in rows.</p>',
      ['text', 'Dig deep beds.\nSow in rows.', 'Dig deep beds, then sow in rows.'],
    ],
    [
      'one of two buttons',
      '<div><a href=/>Dig</a><a href=/>Sow</a></div>',
      '<div><a href=/>Dig</a><a href=/>Reap</a></div>',
      ['text', 'Dig Sow', 'Dig Reap'],
    ],
    ['a forced line break', '<p>Dig\nSow</p>', '<p>Dig<br>Sow</p>', ['structure', 'Dig Sow', 'Dig Sow']],
    ['a rule across the page', '', '<hr>', ['text', '', '―――']],
    [
      'a ticked task',
      '<ul><li><input disabled type=checkbox> Dig</ul>',
      '<ul><li><input checked disabled type=checkbox> Dig</ul>',
      ['text', '☐ Dig', '☑ Dig'],
    ],
    [
      'the first of two like paragraphs',
      '<p>Dig</p><p>Dig</p>',
      '<p>Dig in</p><p>Dig</p>',
      ['text', 'Dig', 'Dig in'],
    ],
    ['a sorted table', rows('e b c d a'), rows('a b c d e'), ['structure', 'a | 1\ne | 1', 'a | 1\ne | 1']],
    [
      'a paragraph that leaves its tab',
      tabs('<p>Dig<p>Sow'),
      `${tabs('<p>Dig')}<p>Sow`,
      ['structure', 'Sow', 'Sow'],
    ],
    [
      'a paragraph in another tab',
      tabs('<p>Dig<p>Sow', '<p>Reap'),
      tabs('<p>Dig', '<p>Sow<p>Reap'),
      ['structure', 'Sow\nReap', 'Sow\nReap'],
    ],
    [
      'a paragraph that is collapsed',
      '<p>Dig</p>',
      '<details><p>Dig</p></details>',
      ['structure', 'Dig', 'Dig'],
    ],
    ['the query of a link', '<a href="/?tab=a">Go</a>', '<a href="/?tab=b">Go</a>', ['link', 'Go', 'Go']],
    [
      'another video',
      '<iframe src="https://v.example/1"></iframe>',
      '<iframe src="https://v.example/2"></iframe>',
      ['image', '', ''],
    ],
  ])('is %s', async (_, before, after, change) => {
    expect(await changesOf(before, after)).toEqual([change]);
  });

  it.each([
    ['<h2>Pots</h2>', '<h3>Pots</h3>', 'Formatting removed: level 2. Formatting added: level 3.'],
    ['<p><b>Never ever</b> dig.</p>', '<p>Never ever dig.</p>', 'Formatting removed: bold “Never ever”.'],
    ['<ol><li>Dig<li>Sow</ol>', '<ol><li>Dig</ol><ol><li>Sow</ol>', expect.stringContaining('starts')],
  ])('says how %s differs where its words do not', async (before, after, note) => {
    const { comparison } = await compare({ 'index.html': page(before) }, { 'index.html': page(after) });
    expect(comparison.changes).toMatchObject([{ notes: [note] }]);
  });

  it('is under its heading, without the sign that links to that', async () => {
    const version = (text) => ({
      'index.html': page(`<h2 id=soil>Soil<a href="#soil">¶</a></h2><p>${text}</p>`),
    });
    const { comparison } = await compare(version('Use peat.'), version('Use bark.'));
    expect(comparison.changes).toMatchObject([{ heading: 'Soil', anchors: { '/': 'soil' } }]);
  });

  it('is a picture that was replaced under its name, and not one that was only renamed', async () => {
    const site = (name, bytes) => ({
      'a/index.html': page('<img src="../fern.png" alt="A fern">'),
      'b/index.html': page(`<img src="/${name}" alt="Moss">`),
      'fern.png': bytes,
      [name]: 'moss',
    });
    const { comparison } = await compare(site('old.png', 'green'), site('new.png', 'brown'));
    expect(comparison.changes).toMatchObject([{ kind: 'image', pages: ['/a/'], after: 'A fern' }]);
  });

  it('is found where the site says that its content is', async () => {
    const site = (text) => each(() => page('', { footer: `<div class=prose>${text}</div>` }));
    const root = { '.github/docs-review.yml': 'inspect:\n  content: .prose\n' };
    expect((await compare(site('Dig'), site('Sow'), root)).comparison.pages).toHaveLength(3);
  });
});

describe('grouping', () => {
  const pagesOfChanges = ({ comparison }) => comparison.changes.map(({ pages }) => pages.join(' '));

  it('tells a new version once, in any sentence, command or address', async () => {
    const site = (v) => ({
      'a/index.html': page(`<p>The latest is ${v}.</p>`),
      'b/index.html': page(`<pre>curl dl/kit-${v}_linux.tgz && tar x kit-${v}</pre>`),
      'c/index.html': page(`<a href="https://dl.example/v${v}/">Download</a>`),
    });
    expect(pagesOfChanges(await compare(site('1.9.3'), site('1.10.0')))).toEqual(['/a/ /b/ /c/']);
  });

  it("tells a new paragraph once, though it has each product's name, and apart where it says something else", async () => {
    const products = { pots: 'Clay Pot', beds: 'Raised Bed', lawns: 'Lawn' };
    const root = {
      'data/products.yml': Object.entries(products)
        .map(([key, name]) => `${key}: {name: ${name}, content_path: ${key}}\n`)
        .join(''),
    };
    const site = (text) =>
      Object.fromEntries(
        Object.entries(products).map(([key, name]) => [`${key}/care/index.html`, page(text(name))]),
      );
    const added = (name) =>
      `<p>Water your ${name} every ${name === 'Lawn' ? 'week' : 'day'} in a dry summer.</p>`;
    expect(
      pagesOfChanges(
        await compare(
          site(() => ''),
          site(added),
          root,
        ),
      ),
    ).toEqual(['/beds/care/ /pots/care/', '/lawns/care/']);
  });

  it('keeps apart a comma that unrelated sentences gain', async () => {
    const site = (comma) => ({
      'a/index.html': page(`<p>First${comma} dig.</p>`),
      'b/index.html': page(`<p>In May${comma} sow.</p>`),
    });
    expect(pagesOfChanges(await compare(site(''), site(',')))).toEqual(['/a/', '/b/']);
  });
});

describe('pages', () => {
  const text = (name) => `<p>How to plant ${name}.</p><p>How to feed ${name}.</p>`;

  it('are added, removed, and moved with or without an alias', async () => {
    const review = await compare(
      {
        ...each(() => page('')),
        'ivy.html': page(text('ivy')),
        'oak/index.html': page(text('oak')),
        'elm/index.html': page(text('elm')),
      },
      {
        ...each(() => page('')),
        'vines/ivy.html': page(text('ivy')),
        'oak/index.html': alias('/trees/oak/'),
        'trees/oak/index.html': page('<p>All new.</p>'),
        'fir/index.html': page(text('fir')),
      },
    );
    expect(review.comparison.pages).toEqual([
      { url: '/elm/', status: 'removed' },
      { url: '/fir/', status: 'added' },
      { url: '/trees/oak/', status: 'moved', from: '/oak/' },
      { url: '/vines/ivy.html', status: 'moved', from: '/ivy.html' },
    ]);
    expect(places(review)).toEqual(['removed-page /elm/', 'removed-page /ivy.html']);
  });

  it('keep their old findings when they move', async () => {
    const moving = page(`${text('oak')}<p>TODO: prune</p>`);
    const review = await compare(
      { 'oak/index.html': moving },
      { 'oak/index.html': alias('/oaks/'), 'oaks/index.html': moving },
    );
    expect([review.findings, review.existing.length]).toEqual([[], 1]);
  });

  it('include one that is about the 404 page', async () => {
    const site = (words) => ({ 'templates/404/index.html': page(`<p>${words}</p>`) });
    expect((await compare(site('Dig'), site('Sow'))).comparison.pages).toHaveLength(1);
  });

  it('that a half-built folder lacks are told as such, whichever side it is', async () => {
    const site = (length) =>
      Object.fromEntries(Array.from({ length }, (_, at) => [`${at}.html`, page(text(at))]));
    expect((await compare(site(24), site(12))).notes).toEqual([
      expect.stringContaining('newer build lacks 12 pages'),
    ]);
    expect((await compare(site(12), site(24))).notes).toEqual([
      expect.stringContaining('older build lacks 12 pages'),
    ]);
  });

  it('are never called unchanged when they cannot be read', async () => {
    const review = await compare({ 'index.html': page('') }, { 'index.html': page('<div>'.repeat(600)) });
    expect([places(review), review.notes]).toEqual([
      ['page-error /'],
      [expect.stringContaining('No changes are shown for 1 page')],
    ]);
  });
});

describe('a change around the content', () => {
  const described = ({ comparison }) => [
    comparison.pages,
    ...comparison.siteChanges.map(({ description }) => description),
  ];

  it.each([
    [
      'a menu',
      { menu: '<a href=/a/>Old</a>' },
      { menu: '<a href=/a/>New</a>' },
      'content changed on 3 pages: "Old" is now "New".',
    ],
    [
      'the order of a menu',
      { menu: '<a href=/a/>A</a><a href=/b/>B</a>' },
      { menu: '<a href=/b/>B</a><a href=/a/>A</a>' },
      'another order',
    ],
    ['a footer', { footer: 'Ours' }, { footer: 'Theirs' }, '"Ours" is gone, "Theirs" is new.'],
    [
      'an inline style',
      { head: '<style>p{color:red}</style>' },
      { head: '<style>p{color:blue}</style>' },
      'The styles changed on 3 pages',
    ],
  ])('is told once for %s', async (_, before, after, words) => {
    const review = await compare(
      each(() => page('', before)),
      each(() => page('', after)),
    );
    expect(described(review)).toEqual([[], expect.stringContaining(words)]);
  });

  it('is told for a stylesheet that holds something else, whatever its name', async () => {
    const site = (name, css) => ({
      ...each(() => page('', { head: `<link rel=stylesheet href=/${name}>` })),
      [name]: css,
    });
    const differs = [[], 'The styles changed on 3 pages: /site.css differs.'];
    expect(described(await compare(site('site.css', 'p{}'), site('site.css', 'a{}')))).toEqual(differs);
    expect(
      described(await compare(site('site.0a1b2c3d.css', 'p{}'), site('site.9f8e7d6c.css', 'a{}'))),
    ).toEqual(differs);
    expect(
      described(await compare(site('site.BhX5jokk.css', 'p{}'), site('site.BR-AG4jF.css', 'a{}'))),
    ).toEqual(differs);
    expect(
      described(await compare(site('site.0a1b2c3d.css', 'p{}'), site('site.9f8e7d6c.css', 'p{}'))),
    ).toEqual([[]]);
  });

  it("is told for the link to a new page in its neighbour's pager", async () => {
    const pager = (next) => page(`<div><a href=/a/>a</a><a href=/${next}/>${next}</a></div>`);
    const review = await compare(
      { ...each(() => page('')), 'b/index.html': pager('c') },
      { ...each(() => page('')), 'b/index.html': pager('new'), 'new/index.html': page('') },
    );
    expect(described(review)).toEqual([
      [{ url: '/new/', status: 'added' }],
      expect.stringContaining('previous and next'),
    ]);
  });

  it('does not hide the same bytes where a later page has them in its content', async () => {
    const site = (name) =>
      each((one) => page(one === 'c' ? `<a href=/a/>${name}</a>` : '', { menu: `<a href=/a/>${name}</a>` }));
    expect((await compare(site('Old'), site('New'))).comparison.pages).toEqual([
      { url: '/c/', status: 'changed' },
    ]);
  });
});

describe('an unchanged page', () => {
  it.each([
    ['a page', '<a href="../café/">It</a>', { 'café/index.html': page('') }, {}, 'broken-link'],
    ['a file', '<a href="/a%20b.zip">It</a>', { 'a b.zip': '' }, {}, 'broken-link'],
    [
      'a picture',
      '<img src=/t.png srcset="/t.png 1x, /big.png 2x">',
      { 't.png': '', 'big.png': '' },
      { 't.png': '' },
      'broken-image',
    ],
    [
      'a heading with an accent',
      '<a href="/t/#caf%C3%A9">It</a>',
      { 't/index.html': page('<h2 id=café>Café</h2>') },
      { 't/index.html': page('<h2 id=bar>Bar</h2>') },
      'broken-anchor',
    ],
    [
      'a heading, by way of an alias',
      '<a href="/old/#soil">It</a>',
      { 'old/index.html': alias('/t/'), 't/index.html': page('<h2 id=soil>Soil</h2>') },
      { 'old/index.html': alias('/t/'), 't/index.html': page('<h2 id=earth>Soil</h2>') },
      'broken-anchor',
    ],
  ])('has a new finding when it links to %s that is gone', async (_, link, before, after, rule) => {
    const linking = each((name) => page(name === 'c' ? link : ''));
    const review = await compare({ ...linking, ...before }, { ...linking, ...after });
    expect(places(review).filter((place) => place.endsWith('/c/'))).toEqual([`${rule} /c/`]);
    // A picture that is gone is also something that the reader sees differently.
    expect(review.pages.some(({ url }) => url === '/c/')).toBe(rule === 'broken-image');
  });

  it.each(['h2', 'p'])('has a new finding when it links to its own <%s>, whose id is gone', async (tag) => {
    const site = (id) => ({
      'index.html': page(`<p><a href="#soil">See</a></p><${tag} id=${id}>Soil</${tag}>`),
    });
    const review = await compare(site('soil'), site('earth'));
    expect([places(review), review.comparison.pages]).toEqual([['broken-anchor /'], []]);
  });

  it('has a fixed finding when the page that it links to arrives', async () => {
    const linking = { 'index.html': page('<a href=/new/>New</a>') };
    expect((await compare(linking, { ...linking, 'new/index.html': page('') })).fixed).toMatchObject([
      { url: '/' },
    ]);
  });
});

it('shows the changes of the listed pages on a hosted preview, and says what else may be behind them', async () => {
  const site = (root, words) => ({
    ...each(() => page(`<p>${words}</p><a href="${root}/a/">A</a>`)),
    'index.html': page(''),
  });
  const live = await previewForTest(site('', 'Dig'));
  const preview = await previewForTest(
    { ...site('/pr-7', 'Sow'), 'new/index.html': page('') },
    { prefix: '/pr-7' },
  );
  const { comparison, pages, notes } = await runReview({
    site: openSite(new Root(folderWith())),
    listing: { pages: ['/', '/b/', '/new/'].map((url) => ({ url })) },
    preview: serve(new URL(preview.url)),
    baseline: serve(new URL(live.url)),
  });
  expect(comparison.changes).toMatchObject([{ pages: ['/b/'], before: 'Dig', after: 'Sow' }]);
  expect(pages.map(({ changed }) => changed)).toEqual([false, true, true]);
  expect(notes).toEqual([expect.stringContaining('may differ for other reasons')]);
});
