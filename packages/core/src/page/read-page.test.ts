import { pageWith } from '@docs-review/testkit/memory-site';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readPage } from './read-page.ts';
import { enclosing } from './rendered-page.ts';

describe('a page as blocks', () => {
  it('keeps the place of each block in its list, table or callout', () => {
    const { blocks } = readPage(
      pageWith(
        '<ol start=3><li>Dig<li><p>Plant</p><div class="alert alert-warning"><p>Frost</p></div></ol>' +
          '<table><tr><th>Plant<th>Days<tr><td><td>9</table>',
      ),
    );
    const [dig, plant, frost, , , days] = blocks;
    expect([dig, plant].map((block) => enclosing(block, 'item').index)).toEqual([0, 1]);
    expect(enclosing(frost, 'list')).toMatchObject({ start: 3, size: 2 });
    expect(frost.container).toMatchObject({ kind: 'callout', type: 'warning' });
    expect(days.container).toMatchObject({ index: 1, parent: { index: 1, size: 2 } });
  });

  it('keeps its links, pictures and emphasis where they stand', () => {
    const { blocks } = readPage(
      pageWith('<p>See <b>the <a href=/a/>guide</a></b>.</p><p><img src=b.png alt=Bed></p>'),
    );
    expect(blocks).toMatchObject([
      {
        references: [{ href: '/a/', text: 'guide', offset: 8 }],
        emphasis: [{ tag: 'strong', range: [4, 13] }],
      },
      { text: '', references: [{ kind: 'image', href: 'b.png', text: 'Bed' }] },
    ]);
  });

  it('lists all that it links to or loads, and says what is in the main content', () => {
    const content =
      '<video src=a.mp4 poster=a.png></video><iframe src=/map/></iframe><img srcset="s,1.png 1x,l.png 2x">';
    const { references } = readPage(
      `<nav><a href=/menu/>Menu</a></nav><main>${content}</main><script src=a.js></script>`,
    );
    expect(references.map(({ kind, href, inContent }) => `${kind} ${href} ${inContent}`)).toEqual([
      'link /menu/ false',
      'media a.mp4 true',
      'image a.png true',
      'frame /map/ true',
      'image s,1.png true',
      'image l.png true',
      'asset a.js false',
    ]);
  });
});

it('reads a page the same whatever pages were read before it', async () => {
  const pieces = [
    ...'ul li div nav aside footer main article svg pre h1 script'
      .split(' ')
      .flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
    '<ul><li><a href=/a/ id=a>A</a></li></ul>',
    '<div><p>Text <img src=b.png></p></div>',
    '<nav><ul><li><a href=#c>C</a></li></ul></nav>',
    '<div class=content><div>Words</div></div>',
    '<div><title>T</title><base href=/d/></div>',
    '<div data-docs-review-ignore>',
    '<div class=tabs>',
    '<a href=/e/>',
    '<span class=k>k</span>',
    '<!-- <main> -->',
    'role=main',
  ];
  const page = fc
    .array(fc.constantFrom(...pieces), { maxLength: 14, size: 'max' })
    .map((parts) => parts.join(''));
  await fc.assert(
    fc.property(fc.array(fc.tuple(page, page), { minLength: 2, maxLength: 4 }), page, (ends, shared) => {
      for (const html of ends.map(([start, end]) => start + shared + end)) {
        // A selector of its own, which matches nothing, gives a reading with no memory.
        expect(readPage(html)).toEqual(readPage(html, []));
      }
    }),
    { seed: 11, numRuns: 500 },
  );
});

it.each([
  '<h2 id="a"><div><a href="#a">One</a></div></h2>',
  '<h2>One<span id="a"></span></h2>',
  '<h2><a name="a"></a>One</h2>',
])('reads %s as a heading with its id', (html) => {
  expect(readPage(`<main>${html}<p>Text<span id="b"></span></p></main>`).blocks).toMatchObject([
    { tag: 'h2', id: 'a', text: 'One' },
    { tag: 'p', id: undefined },
  ]);
});
