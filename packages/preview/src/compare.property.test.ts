import { openSite } from '@docs-review/core/hugo/site';
import { Root } from '@docs-review/core/input/root';
import { folderWith } from '@docs-review/testkit/files';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { runReview } from './review.ts';
import { folderSite } from './source/folder-site.ts';

const URLS = ['/', '/pots/', '/pots/clay/', '/beds/'];
const SHAPES = ['paragraph', 'heading', 'item', 'quote', 'row', 'code', 'link', 'image'];
const WORDS = 'dig sow reap water the a fern moss soil & café 水 1.2 <b>'.split(' ');

const block = fc.record({
  shape: fc.constantFrom(...SHAPES),
  words: fc.array(fc.constantFrom(...WORDS), { minLength: 2, maxLength: 6 }),
  target: fc.constantFrom(...URLS),
});
const site = fc.array(fc.array(block, { minLength: 1, maxLength: 8 }), {
  minLength: URLS.length,
  maxLength: URLS.length,
});
/** All that may differ between two builds of one source. */
const manner = fc.record({
  isMinified: fc.boolean(),
  base: fc.constantFrom('https://docs.example/', 'https://preview.example/', 'https://docs.example/pr-7/'),
  hasFullUrls: fc.boolean(),
  run: fc.integer({ min: 1, max: 9 }),
});

function build(pages, { isMinified, base, hasFullUrls, run }) {
  const address = (url) => (hasFullUrls ? base : new URL(base).pathname) + url.slice(1);
  const quoted = (value) => (isMinified ? value : `"${value}"`);
  const end = (tag) => (isMinified ? '' : `</${tag}>\n`);
  const stamp = `${run}f3a`.repeat(3);
  const render = ({ shape, words, target, picture = 'green' }, at) => {
    const escaped = words.map((word) => word.replace('&', '&amp;').replace('<', '&lt;'));
    const text = escaped.join(isMinified ? ' ' : run % 2 ? '\n' : '  ');
    return {
      paragraph: `<p>${text}${end('p')}`,
      heading: `<h2 id=${quoted(`h${at}`)}>${text}</h2>`,
      item: `<ul><li>${text}${end('li')}</ul>`,
      quote: `<blockquote><p>${text}${end('p')}</blockquote>`,
      row: `<table><tr><td>${text}${end('td')}<td>x${end('td')}${end('tr')}</table>`,
      code: `<pre id=${quoted(stamp + at)}><code>  ${escaped.join(' ')}\n</code></pre>`,
      link: `<p><a href=${quoted(address(target))}>${text}</a>${end('p')}`,
      image: `<p><img src=${quoted(address(`/${picture}.${stamp}.png`))} alt="${text}">${end('p')}`,
    }[shape];
  };
  const menu = URLS.map((url) => `<a href=${quoted(address(url))}>${url}</a>`).join('');
  const html = (blocks) =>
    `<!doctype html><title>Garden</title><link rel=stylesheet href=${quoted(address(`/site.${stamp}.css`))}><nav>${menu}</nav>` +
    `<!-- ${'padding '.repeat(300)} --><main><h1>Garden</h1><p>You are at <code>${new URL(base).pathname}pots/</code></p>${blocks.map(render).join('')}</main><footer>Built at 10:0${run}</footer>`;
  const files = Object.fromEntries(pages.map((blocks, at) => [`.${URLS[at]}index.html`, html(blocks)]));
  const assets = {
    [`site.${stamp}.css`]: `p{background:url(${address('/soil.png')})}`,
    [`green.${stamp}.png`]: 'green',
    [`brown.${stamp}.png`]: 'brown',
  };
  return folderSite(new Root(folderWith({ ...files, ...assets })), 'public');
}

async function compare(baseline, preview) {
  return (await runReview({ site: openSite(new Root(folderWith())), baseline, preview })).comparison;
}

it('finds no change between a build and its minified, re-based or rebuilt self', async () => {
  await fc.assert(
    fc.asyncProperty(site, manner, manner, async (pages, one, other) => {
      expect(await compare(build(pages, one), build(pages, other))).toMatchObject({
        pages: [],
        changes: [],
        siteChanges: [],
        compared: URLS.length,
      });
    }),
    { seed: 12, numRuns: 60 },
  );
});

/** Each gives the blocks that take the place of one, and the change that a reader sees. */
const EDITS = {
  reword: (old) => [
    [{ ...old, words: [...old.words, 'zebra'] }],
    { kind: old.shape === 'image' ? 'image' : 'text', after: expect.stringContaining('zebra') },
  ],
  add: (old) => [
    [old, { ...old, shape: 'paragraph', words: ['zebra'] }],
    { kind: 'text', before: '', after: 'zebra' },
  ],
  remove: ({ words }) => [[], { before: expect.stringContaining(words.join(' ')), after: '' }],
  reshape: (old) =>
    old.shape === 'paragraph' && [
      [{ ...old, shape: 'quote' }],
      { kind: 'structure', after: old.words.join(' ') },
    ],
  relink: (old) =>
    old.shape === 'link' && [
      [{ ...old, target: `${old.target}#h0` }],
      { kind: 'link', after: old.words.join(' ') },
    ],
  repaint: (old) =>
    old.shape === 'image' && [[{ ...old, picture: 'brown' }], { kind: 'image', after: old.words.join(' ') }],
};

it('finds one random edit as that one change, however each side was built', async () => {
  await fc.assert(
    fc.asyncProperty(
      site,
      manner,
      manner,
      fc.nat(URLS.length - 1),
      fc.nat(),
      fc.nat(),
      async (pages, one, other, page, place, choice) => {
        const at = place % pages[page].length;
        const possible = Object.values(EDITS)
          .map((edit) => edit(pages[page][at]))
          .filter(Boolean);
        const [blocks, change] = possible[choice % possible.length];
        const edited = pages.with(page, pages[page].toSpliced(at, 1, ...blocks));
        expect(await compare(build(pages, one), build(edited, other))).toMatchObject({
          pages: [{ url: URLS[page], status: 'changed' }],
          changes: [{ ...change, pages: [URLS[page]] }],
        });
      },
    ),
    { seed: 12, numRuns: 120 },
  );
});
