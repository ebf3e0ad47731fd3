import { describe, expect, it } from 'vitest';
import { linksIn } from './links.ts';

const targets = (markdown) => linksIn(markdown).map((link) => link.target);

describe('linksIn', () => {
  it.each([
    ['inline', '[a](/a/ "Title") and [b](</b c/>) and [c](/c_(d)/)', ['/a/', '/b c/', '/c_(d)/']],
    [
      'reference',
      '[a][x], [x][] and [y]\n\n[x]: /x/\n[y]: /y/\n[X]: /second/\n[z]: /unused/',
      ['/x/', '/y/'],
    ],
    ['HTML', "<a class=x HREF='/a/?b&amp;c'>a</a>\n\n<div>\n<a\nhref=/b/>b</a></div>", ['/a/?b&c', '/b/']],
    ['automatic', 'See <https://example.com/a/>.', ['https://example.com/a/']],
    ['escaped and non-ASCII', '[a](/a\\_b/) [b](/café/) [c](/a%20b/)', ['/a_b/', '/café/', '/a%20b/']],
  ])('finds %s links', (_kind, markdown, expected) => {
    expect(targets(markdown)).toEqual(expected);
  });

  it.each([
    ['a code span', '`[a](/a/)` and `<a href="/a/">`'],
    ['a fence', '- item\n\n  ~~~\n  [a](/a/)\n  ~~~'],
    ['indented code', 'Text\n\n    [a](/a/)'],
    ['a comment', '<!-- [a](/a/) <a href="/a/"> -->\n\nText <!-- <a href="/a/"> -->'],
    ['escaped brackets', '\\[a](/a/)'],
    ['a footnote', 'Text[^1]\n\n[^1]: Ibid.'],
  ])('finds none in %s', (_kind, markdown) => {
    expect(targets(markdown)).toEqual([]);
  });

  it('tells images from links', () => {
    const links = linksIn('[![a](/a.png)](/a/) <img src="/b.png"> ![c]\n\n[c]: /c.png');
    expect(links.map(({ target, isImage }) => [target, isImage])).toEqual([
      ['/a.png', true],
      ['/a/', false],
      ['/b.png', true],
      ['/c.png', true],
    ]);
  });

  it.each(['\n', '\r\n'])('says where each target is written, with %j line ends', (end) => {
    const markdown = [
      '# See [/x/](@/x/) #',
      '> 1. `[a](/x/)` and [a long',
      '>    label](@/x/) [b](@/x/) [c][ref]',
      '',
      '| [a](@/x/) | [a](@/x/) |',
      '| --- | --- |',
      '| a \\| b | [a](@/x/) |',
      '',
      '  <div>',
      '\t<a href="@/x/">',
      '',
      '[ref]:',
      '  @/x/',
    ].join(end);
    const marked = [...markdown.matchAll(/@/g)].map((mark, before) => mark.index - before);
    const links = linksIn(markdown.replaceAll('@', ''));
    expect(links.map((link) => link.offset)).toEqual(marked);
    expect(links.map((link) => link.line)).toEqual([1, 3, 3, 5, 5, 7, 10, 13]);
  });
});
